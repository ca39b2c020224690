package org.coopmc.charts;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class ScaleTest {
  @Test
  void decadesArePowersOfTen() {
    assertThat(labels(fit(Scale.logarithmic(""), 1e-5, 1e-2)))
        .containsExactly("10⁻⁵", "10⁻⁴", "10⁻³", "10⁻²");
    assertThat(labels(fit(Scale.logarithmic(""), 2.1e-3, 1.7e-2))).contains("5×10⁻³", "10⁻²");
  }

  @Test
  void linearTicksShowNoRoundingError() {
    assertThat(labels(fit(Scale.linear(""), -0.3, 0.3)))
        .containsExactly("−0.3", "−0.2", "−0.1", "0", "0.1", "0.2", "0.3");
    assertThat(labels(fit(Scale.whole(""), 1, 2))).containsExactly("1", "2");
  }

  @Test
  void neighbouringDoublesStillGetAnAxis() {
    assertReadable(fit(Scale.linear(""), 0, Double.MIN_VALUE), 0, Double.MIN_VALUE);
    assertReadable(fit(Scale.linear(""), 1, Math.nextUp(1.0)), 1, Math.nextUp(1.0));
  }

  @Test
  void fixedEndsHoldEvenIfAllTheDataLieBeyondThem() {
    assertThat(labels(fit(Scale.linear("").from(0.1).to(0.7), 5))).contains("0.1", "0.7");
    FittedScale above = fit(Scale.logarithmic("").from(10), 1e-3);
    assertThat(above.min()).isEqualTo(10);
    assertThat(above.max()).isGreaterThan(10);
  }

  @Test
  void numbersAreTypeset() {
    assertThat(Typeset.scientific(0.0041, 3)).isEqualTo("4.10×10⁻³");
    assertThat(Typeset.scientific(0.009996, 3)).isEqualTo("1.00×10⁻²");
    assertThat(Typeset.scientific(Double.MIN_VALUE, 1)).isEqualTo("5×10⁻³²⁴");
    assertThat(Typeset.general(2500, 3)).isEqualTo("2500");
    assertThat(Typeset.general(-5e-9, 3)).isEqualTo("−5×10⁻⁹");
  }

  @Property(seed = "1", tries = 500)
  void aLogarithmicAxisHoldsItsRangeAndCanBeRead(
      @ForAll @IntRange(max = 30_500) int one, @ForAll @IntRange(max = 30_500) int other) {
    double low = Math.pow(10, -Math.max(one, other) / 100.0);
    double high = Math.pow(10, -Math.min(one, other) / 100.0);
    assertReadable(fit(Scale.logarithmic(""), low, high), low, high);
  }

  @Property(seed = "1", tries = 500)
  void aLinearAxisHoldsItsRangeAndCanBeRead(
      @ForAll @IntRange(min = -1_000_000, max = 1_000_000) int start,
      @ForAll @IntRange(max = 1000) int length,
      @ForAll @IntRange(min = -15, max = 9) int power) {
    double low = start * Math.pow(10, power);
    double high = (start + length) * Math.pow(10, power);
    assertReadable(fit(Scale.linear(""), low, high), low, high);
  }

  private static FittedScale fit(Scale scale, double... data) {
    return scale.fit(Arrays.stream(data));
  }

  private static void assertReadable(FittedScale scale, double low, double high) {
    assertThat(scale.fraction(low)).isStrictlyBetween(0.0, 1.0);
    assertThat(scale.fraction(high)).isStrictlyBetween(0.0, 1.0);
    assertThat(labels(scale)).hasSizeBetween(2, 10).doesNotHaveDuplicates();
  }

  private static List<String> labels(FittedScale scale) {
    return scale.labelled().stream().map(tick -> tick.label().line()).toList();
  }
}
