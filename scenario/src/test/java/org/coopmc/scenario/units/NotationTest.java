package org.coopmc.scenario.units;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.coopmc.channel.InvalidInputException;
import org.coopmc.channel.Vector3;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NotationTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          LENGTH      | 200 nm              | 2e-7
          LENGTH      | 0.2um               | 2e-7
          LENGTH      | 0.2 µm              | 2e-7
          LENGTH      | .2 μm               | 2e-7
          LENGTH      | 0.2 Âµm             | 2e-7
          LENGTH      | 2e-7 m              | 2e-7
          LENGTH      | 2.0000E-07m         | 2e-7
          LENGTH      | 0,2 UM              | 2e-7
          LENGTH      | “0.2 microns”       | 2e-7
          LENGTH      | ２００ ｎｍ         | 2e-7
          LENGTH      | −0.3 micrometres    | -3e-7
          LENGTH      | 1,234.5 mm          | 1.2345
          LENGTH      | 1.234,5 mm          | 1.2345
          LENGTH      | 0                   | 0
          DIFFUSIVITY | 5000 um^2/s         | 5e-9
          DIFFUSIVITY | 5 000 µm²/s         | 5e-9
          DIFFUSIVITY | 5e-9 m²/s           | 5e-9
          DIFFUSIVITY | 5×10^-9 m^2/s       | 5e-9
          DIFFUSIVITY | 5 × 10⁻⁹ m² s⁻¹     | 5e-9
          DIFFUSIVITY | 5×10−9 m2s−1        | 5e-9
          DIFFUSIVITY | 5 x 10^(-9) m^2 / s | 5e-9
          DIFFUSIVITY | 5·10^{-5} cm2/sec   | 5e-9
          DIFFUSIVITY | 5*10**-9 m**2/s     | 5e-9
          DIFFUSIVITY | 10⁻⁹ m²·s⁻¹         | 1e-9
          PHASE       | 300 us              | 3e-4
          PHASE       | 0.3 msec            | 3e-4
          PHASE       | 1.5 min             | 90
          PHASE       | 2 h                 | 7200
          RATE        | 800 1/s             | 800
          RATE        | 800/s               | 800
          RATE        | 0.8 ms^-1           | 800
          RATE        | 0.8 kHz             | 800
          RATE        | 6 per minute        | 0.1
          SPEED       | 1.5 mm/s            | 1.5e-3
          SPEED       | 90 mm/min           | 1.5e-3
          """)
  void everySpellingGivesTheSameDouble(Notation notation, String text, double si) {
    assertThat(notation.parse(text)).isEqualTo(si);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0.2          | needs a unit
          0.2 ms       | wrong unit
          0.2 um^2     | wrong unit
          0.2 furlongs | unknown unit
          5×109 m      | unknown unit
          1,500 nm     | could mean 1500 or 1.5
          1.2.3 um     | not a number
          NaN um       | not a number
          .inf         | not a number
          1e400 m      | too large
          1e99999 m    | unknown unit
          """)
  void refusesWithTheCause(String text, String cause) {
    assertThatThrownBy(() -> Notation.LENGTH.parse(text))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(2, -0.6, 0) um",
        "(2,-0.6,0)um",
        "( 2 , −0.6 , 0 ) µm",
        "(2; -0,6; 0) um",
        "(2, -0,6, 0) um",
        "[2 -0.6 0] um",
        "(2 um, -600 nm, 0)",
        "(2e-6, -6e-7, -0) m"
      })
  void readsVectors(String text) {
    assertThat(Notation.LENGTH.parseVector(text)).isEqualTo(new Vector3(2e-6, -6e-7, 0));
  }

  @Property(seed = "1")
  void printingAndParsingRoundTrip(
      @ForAll Notation notation,
      @ForAll("doubles") double x,
      @ForAll("doubles") double y,
      @ForAll("doubles") double z) {
    assertThat(notation.parse(notation.print(x))).isEqualTo(x);
    Vector3 vector = new Vector3(x, y, z);
    assertThat(notation.parseVector(notation.print(vector))).isEqualTo(vector);
  }

  @Property(seed = "2")
  void theUnitNeverChangesTheDouble(
      @ForAll long digits, @ForAll @IntRange(min = 0, max = 30) int scale) {
    BigDecimal metres = BigDecimal.valueOf(digits, scale);
    double expected = Double.parseDouble(metres.toString());
    assertThat(Notation.LENGTH.parse(metres + " m")).isEqualTo(expected);
    assertThat(Notation.LENGTH.parse(metres.scaleByPowerOfTen(6) + " um")).isEqualTo(expected);
    assertThat(Notation.LENGTH.parse(metres.scaleByPowerOfTen(9) + " nm")).isEqualTo(expected);
  }

  @Property(seed = "3", tries = 5000)
  void anyTextGivesAValueOrAClearError(@ForAll Notation notation, @ForAll("texts") String text) {
    try {
      assertThat(text.startsWith("(") ? notation.parseVector(text).x() : notation.parse(text))
          .isFinite();
    } catch (InvalidInputException e) {
      assertThat(e.getMessage()).contains("'").hasSizeLessThan(1000).doesNotContain("\n");
    }
  }

  @Provide
  Arbitrary<Double> doubles() {
    return Arbitraries.randomValue(random -> Double.longBitsToDouble(random.nextLong()))
        .filter(value -> Math.abs(value) <= 1e30)
        .flatMap(wide -> Arbitraries.of(wide, Math.scalb(wide, -Math.getExponent(wide) - 20)));
  }

  @Provide
  Arbitrary<String> texts() {
    Arbitrary<String> pieces =
        Arbitraries.of(
            "0", "1", "10", "500", "9999", ".", ",", ", ", "e", "-", "−", "+", " ", "×", "^", "²",
            "⁻", "'", "_", "(", ")", "/", "m", "um", "µ", "s", "min", "per ", "1/s", ";", "\n");
    return Arbitraries.oneOf(
        Arbitraries.strings(), pieces.list().ofMaxSize(9).map(list -> String.join("", list)));
  }
}
