package org.coopmc.scenario.csv;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.coopmc.channel.InvalidInputException;
import org.coopmc.scenario.text.TextInput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CsvReaderTest {
  private static CsvReader open(byte[] bytes) {
    return CsvReader.open(new ByteArrayInputStream(bytes), "c.csv", Pattern.compile("bit|fusion1"));
  }

  private static List<Long> counts(CsvReader csv) {
    CsvReader.Column column = csv.column("fusion_1").orElseThrow(() -> csv.missing("fusion_1"));
    List<Long> counts = new ArrayList<>();
    while (csv.next()) {
      counts.add(csv.whole(column, 1_000_000));
    }
    return counts;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "bit,fusion_1\n1,12\n0,0\n1,1500\n",
        "```csv\nfusion_1\n12\n0\n1500\n```",
        "fusion_1\r12\r0\r1500",
        "\ufeffBit , FUSION 1 \r\n 1 , 12 \r\n\r\n,\r\n0,0\r\n1,1500,\r\n\u001a",
        "sep=;\nRun 3, \"fusion_1\n\nbit;Fusion-1 (molecules);t\n1;12,0;0,5\n0;0;1\n1;1.500;2\n",
        "bit;fusion_1\n1;12,000\n0;0,000\n1;1500,000\n",
        "fusion_1,on\nnote,bit,fusion_1\n\"a,\n\"\"b\"\"\",1,\"12\"\n# pause, 5 s\n,0,0\nc,1,\"1,500\"",
        "bit\tx\tfusion_1\n1\t\t1.2000e+01\n0\t\t0.0000e+00\n1\t\t1.5000E+03\n",
        "# bit fusion_1\n 1   12.000\n 0    0.000\n 1 1500.000  \n",
        "bit,fusion_1\n-,molecules\n1,12\n0,0\n1,1500",
        "bit (0/1) fusion_1 (molecules)\n\n[-] [count]\n1 12\n0 0\n1 1500",
        "| bit | fusion_1 |\n|---|---:|\n| 1 | 12 |\n| 0 | 0 |\n| 1 | 1500 |",
        ",fusion_1\n0,1.200000000000000000e+01\n1,0.000000000000000000e+00\n2,1.5e3",
        "fusion_1\n12,0\n0,0\n1 500,0\n"
      })
  void readsWhatPeopleSave(String text) {
    assertThat(counts(open(text.getBytes(UTF_8)))).containsExactly(12L, 0L, 1500L);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16", "x-UTF-16LE-BOM", "UTF-16BE", "windows-1252"})
  void readsAnyEncoding(String charset) {
    byte[] bytes = "Débit µ\nfusion_1\n7\n".getBytes(Charset.forName(charset));
    assertThat(counts(open(bytes))).containsExactly(7L);
  }

  @Test
  void decodesCharactersThatStraddleABuffer() throws IOException {
    String text = "µ−😀x".repeat(50_000);
    StringWriter decoded = new StringWriter();
    TextInput.decode(new ByteArrayInputStream(text.getBytes(UTF_8)), "").transferTo(decoded);
    assertThat(decoded.toString()).isEqualTo(text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          title//bit,fusion_1/1,2//0, | line 6: fusion_1: the cell is empty
          bit,fusion_1/1              | line 2: fusion_1: the cell is empty
          fusion_1/1/""/2             | line 3: fusion_1: the cell is empty
          bit,fusion_1/1,-2           | line 2: fusion_1: must not be negative
          bit,fusion_1/1,2.5          | line 2: fusion_1: must be a whole number
          bit,fusion_1/1,2,5          | line 2: the row has 3 cells
          bit,fusion_1/1,1e7          | line 2: fusion_1: must be at most
          bit;fusion_1/1;1.500        | line 2: fusion_1: '1.500' could mean 1500 or 1.5
          bit,fusion_1/1,"12,000"     | line 2: fusion_1: '12,000' could mean 12000 or 12
          fusion_1/NaN/1              | line 2: fusion_1: 'NaN' is not a number
          fusion_1,bit/#NUM!,1        | line 2: fusion_1: '#NUM!' is not a number
          fusion_1/1/fusion_1/2       | line 3: fusion_1: 'fusion_1' is not a number
          fusion_1/1/"2/3             | line 3: a quote is never closed
          fusion_1,Fusion 1/1,2       | line 1: there are two columns named fusion_1
          1,2/3,4                     | found no header with fusion_1; the file starts with '1,2'
          /                           | is empty
          PK\3\4xyz                   | is a workbook
          """)
  void namesTheLineAndTheCause(String text, String cause) {
    assertThatThrownBy(() -> counts(open(text.replace('/', '\n').concat("\n").getBytes(UTF_8))))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageStartingWith("c.csv")
        .hasMessageContaining(cause);
  }

  /** Each case holds the readings 0.5 and −12 in its last column; a backslash starts a line. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      quoteCharacter = '`',
      textBlock =
          """
          5.000000000000000000e-01\\-1.200000000000000000e+01   ! :
          0,0.5\\1,-12                                          ! : :
          0,0;0,5\\0,1;-12,0                                    ! : :
          0,0 0,5\\0,1 -12,0                                    ! : :
          3 runs of May\\0 0.5\\1 -12                           ! : :
          Rate,200\\0,0.5\\1,-12                                ! : :
          pH\\0,5\\-12,0                                        ! ph:
          ,0\\0,0.5\\1,-12                                      ! : 0:
          Unnamed: 0,y\\0,0.5\\1,-12                            ! : y:
          Rate,200\\\\Time (ms),Level [mV]\\0,0.5\\1,-12        ! time:ms level:mV
          Bench 2\\time;level\\s;mg/L\\0;0,5\\1;-12             ! time:s level:mg/L
          `# t_ms y\\0 0.5\\1 -12`                              ! t:ms y:
          t/s\ty\\2024-05-01 12:00:00\t0.5\\2024-05-01 12:00:01\t-12 ! t:s y:
          """)
  void findsATableWithoutKnowingItsNames(String text, String namesAndUnits) {
    byte[] bytes = text.replace('\\', '\n').getBytes(UTF_8);
    CsvReader csv = CsvReader.open(new ByteArrayInputStream(bytes), "c.csv");
    assertThat(csv.columns())
        .extracting(column -> column.name() + ":" + column.unit())
        .containsExactly(namesAndUnits.split(" ", -1));
    List<Double> readings = new ArrayList<>();
    while (csv.next()) {
      readings.add(csv.real(csv.columns().get(csv.columns().size() - 1)));
    }
    assertThat(readings).containsExactly(0.5, -12.0);
  }

  @Test
  void aWordUnderTheHeaderIsSkippedOnlyWithAWarning() {
    CsvReader csv = open("fusion_1\nlost\n1\n".getBytes(UTF_8));
    assertThat(counts(csv)).containsExactly(1L);
    assertThat(csv.warning().orElseThrow()).startsWith("c.csv, line 2: skipped this row");
  }

  @Test
  void readsTheWidestTraceAndKeepsSamplesApartFromReceivers() {
    StringJoiner names = new StringJoiner(",", "A title\nbit,", "\n");
    StringJoiner row = new StringJoiner(",", "1,", "\n");
    for (int k = 1; k <= 64; k++) {
      for (int sample = 0; sample <= 1000; sample++) {
        names.add("receiver_" + k + (sample == 0 ? "" : "_" + sample));
        row.add(String.valueOf(k * 10_000 + sample));
      }
    }
    CsvReader csv = open((names.toString() + row).getBytes(UTF_8));
    assertThat(csv.next()).isTrue();
    assertThat(csv.numbered("receiver")).hasSize(64);
    assertThat(csv.digits(csv.numbered("receiver").get(10))).isEqualTo(110_000);
    assertThat(csv.numbered("receiver_1")).hasSize(1000);
    assertThat(csv.digits(csv.column("Receiver 1.11").orElseThrow())).isEqualTo(10_011);
  }

  @Test
  void boundsARowWithoutEnd() {
    byte[] bytes = ("fusion_1\n" + "1".repeat(5 << 20)).getBytes(UTF_8);
    assertThatThrownBy(() -> counts(open(bytes))).hasMessageContaining("line 2: the row is longer");
  }

  @Test
  void aBlankRowInASingleColumnMayBeAMissingCount() {
    CsvReader gap = open("fusion_1\n1\n\n2\n".getBytes(UTF_8));
    assertThat(counts(gap)).containsExactly(1L, 2L);
    assertThat(gap.warning().orElseThrow()).startsWith("c.csv, line 3: skipped");
    CsvReader trailing = open("fusion_1\n1\n2\n\n\n".getBytes(UTF_8));
    assertThat(counts(trailing)).containsExactly(1L, 2L);
    assertThat(trailing.warning()).isEmpty();
  }
}
