package org.coopmc.scenario.csv;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.util.Locale;
import java.util.regex.Pattern;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.coopmc.channel.InvalidInputException;

class CsvFuzzTest {
  @Property(seed = "1", tries = 3000)
  void anyBytesGiveNumbersOrARefusalThatNamesTheFile(@ForAll("files") byte[] bytes) {
    try {
      CsvReader csv =
          CsvReader.open(new ByteArrayInputStream(bytes), "c.csv", Pattern.compile("lag"));
      while (csv.next()) {
        for (CsvReader.Column column : csv.columns()) {
          assertThat(csv.real(column)).isFinite();
          assertThat(csv.whole(column, 1000)).isBetween(0L, 1000L);
        }
      }
    } catch (InvalidInputException e) {
      assertThat(e.getMessage()).startsWith("c.csv").hasSizeLessThan(1000).doesNotContain("\n");
    }
  }

  @Property(seed = "2", tries = 500)
  void aNumberReadsAsTheJdkReadsItWithEitherDecimalMark(
      @ForAll("doubles") double value, @ForAll("formats") String format, @ForAll boolean comma) {
    String printed = String.format(Locale.ROOT, format, value);
    String text = "x;y\n0.25;" + printed;
    byte[] bytes = (comma ? text.replace('.', ',') : text).getBytes(UTF_8);
    CsvReader csv = CsvReader.open(new ByteArrayInputStream(bytes), "c.csv");
    assertThat(csv.next()).isTrue();
    assertThat(csv.real(csv.columns().get(1))).isEqualTo(Double.parseDouble(printed) + 0.0);
  }

  @Provide
  Arbitrary<Double> doubles() {
    return Arbitraries.randomValue(
        random -> Math.scalb(random.nextGaussian(), random.nextInt(60) - 30));
  }

  @Provide
  Arbitrary<String> formats() {
    return Arbitraries.of("%s", "%.18e", "%.3f", "%.0f", "%+.6E");
  }

  @Provide
  Arbitrary<byte[]> files() {
    Arbitrary<String> pieces =
        Arbitraries.of(
            "\n", "\n", "\n", "\r", ",", ",", ";", "\t", " ", "|", "\"", "#", "# ", "lag", "y",
            "ms", "(", ")", "[s]", "0", "1", "500", ".", "-", "e", "e+99", "e9999", "NaN", "```",
            "\ufeff");
    return Arbitraries.oneOf(
        Arbitraries.bytes().array(byte[].class).ofMaxSize(30),
        pieces.list().ofMaxSize(20).map(list -> String.join("", list).getBytes(UTF_8)));
  }
}
