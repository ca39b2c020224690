package org.coopmc.study.data;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.coopmc.channel.InvalidInputException;
import org.coopmc.detectors.Detectors;
import org.coopmc.detectors.DirectDetectors;
import org.coopmc.study.results.OutputFormat;
import org.coopmc.study.scenario.Scenario;
import org.coopmc.testing.ReferenceCase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class DecoderTest {
  private final List<String> warnings = new ArrayList<>();
  private final StringWriter out = new StringWriter();
  private Scenario scenario =
      Scenario.parse(
          """
          transmitter: {symbols: 3}
          relays: {positions: [(2, 0.6, 0) um, (2, -0.6, 0) um], threshold: 7}
          fusion: {threshold: 10}
          """,
          "s.yaml",
          List.of());

  /** Runs the named detectors, or all. A slash in the counts starts a new line. */
  private String decode(String counts, OutputFormat format, String... names) throws IOException {
    List<Decoder.Receiver> receivers =
        (scenario.isDirect() ? DirectDetectors.all() : Detectors.all())
            .stream()
                .filter(detector -> names.length == 0 || List.of(names).contains(detector.name()))
                .map(detector -> new Decoder.Receiver(detector, scenario.design()))
                .toList();
    out.getBuffer().setLength(0);
    byte[] bytes = counts.replace('/', '\n').getBytes(UTF_8);
    new Decoder(scenario, receivers, names.length > 0)
        .decode(new ByteArrayInputStream(bytes), "c.csv", format, 1, out, warnings::add);
    return out.toString();
  }

  private JsonNode results(String counts, String... names) throws IOException {
    return new ObjectMapper().readTree(decode(counts, OutputFormat.JSON, names)).get("results");
  }

  private static List<String> decisions(JsonNode result) {
    return result.get("decisions").valueStream().map(JsonNode::asText).toList();
  }

  static List<ReferenceCase> references() {
    return ReferenceCase.load("decisions.json");
  }

  @ParameterizedTest
  @MethodSource("references")
  void agreesWithAnIndependentProgram(ReferenceCase reference) throws IOException {
    scenario = Scenario.parse(reference.json().get("scenario").toString(), "s", List.of());
    StringBuilder counts = new StringBuilder("bit,fusion_1,fusion_2/");
    List<String> expected = new ArrayList<>();
    int errors = 0;
    for (JsonNode frame : reference.json().get("frames")) {
      String bits = frame.get("bits").asText();
      expected.add(frame.get("decisions").asText());
      for (int j = 0; j < bits.length(); j++) {
        JsonNode row = frame.get("counts").get(j);
        counts.append("%s,%s,%s/".formatted(bits.charAt(j), row.get(0), row.path(1).asInt()));
        errors += bits.charAt(j) == frame.get("decisions").asText().charAt(j) ? 0 : 1;
      }
    }
    JsonNode result = results(counts.toString(), reference.text("detector")).get(0);
    assertThat(decisions(result)).isEqualTo(expected);
    assertThat(result.get("errors").asInt()).isEqualTo(errors);
    assertThat(result.get("error_probability").asDouble())
        .isEqualTo(errors / (20.0 * expected.size()))
        .isStrictlyBetween(result.get("ci_low").asDouble(), result.get("ci_high").asDouble());
  }

  static List<ReferenceCase> directReferences() {
    return ReferenceCase.load("direct-decisions.json");
  }

  @ParameterizedTest
  @MethodSource("directReferences")
  void samplesAloneGiveTheDecisionsOfAnIndependentProgram(ReferenceCase reference)
      throws IOException {
    scenario = Scenario.parse(reference.json().get("scenario").toString(), "s", List.of());
    StringBuilder counts = new StringBuilder();
    for (int k = 1; k <= scenario.channel().relays(); k++) {
      for (int m = 1; m <= scenario.channel().firstHop().samples(); m++) {
        counts.append(counts.isEmpty() ? "" : ",").append("receiver_%s_%s".formatted(k, m));
      }
    }
    JsonNode frames = reference.json().get("frames");
    for (JsonNode frame : frames) {
      frame
          .get("samples")
          .forEach(row -> counts.append('/').append(row.toString().replaceAll("[\\[\\]]", "")));
    }
    JsonNode results = results(counts.toString(), "ml", "sample-ml", "sequence");
    assertThat(results).hasSize(3);
    for (JsonNode result : results) {
      String path = "/decisions/" + result.get("detector").asText();
      assertThat(decisions(result))
          .isEqualTo(frames.valueStream().map(frame -> frame.at(path).asText()).toList());
    }
  }

  @Test
  void aDirectLinksCountsServeAsSamplesOnlyIfTheyAreSingleOnes() throws IOException {
    scenario = Scenario.parse("receivers: {positions: [(2, 0, 0) um], samples: 2}", "s", List.of());
    assertThat(results("receiver_1/3")).hasSize(3);
    assertThat(warnings).singleElement().asString().startsWith("skipped sample-ml and sequence");
    assertThatThrownBy(() -> results("receiver_1,receiver_1_1,receiver_1_2/3,1,1"))
        .hasMessageContaining("line 2: receiver_1 is 3, but its samples add up to 2");
    assertThatThrownBy(() -> results("receiver_1_1,receiver_1_2,receiver_1_3/3,1,1"))
        .hasMessageContainingAll("'receiver_1_3'", "their samples 2");
    scenario = scenario.with(List.of("receivers.samples=1"));
    assertThat(results("receiver_1/30/0")).hasSize(5).isEqualTo(results("30/0"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"trial,bits,count", "Run No.,Sent bit,FC", "packet_id,label,counts"})
  void theUsualOtherNamesAreKnown(String header) throws IOException {
    String rows = "/1,1,12/2,1,3/2,0,11";
    assertThat(results(header + rows, "sd-ml"))
        .isEqualTo(results("frame,bit,fusion" + rows, "sd-ml"));
    assertThat(warnings).isEmpty();
  }

  @Test
  void namesTheColumnsLeftUnusedButNotThoseOfATrace() throws IOException {
    results("frame,trial,relay_1,released_1,fusion,Volts,decision/1,1,1,1,1,1,1", "sd-ml");
    assertThat(warnings)
        .singleElement()
        .asString()
        .startsWith("columns not used: 'trial', 'Volts';");
  }

  @Test
  void aColumnSavedByNumPyNeedsNoHeader() throws IOException {
    assertThat(results("1.200000000000000000e+01/3.000000000000000000e+00", "sd-ml"))
        .isEqualTo(results("fusion/12/3", "sd-ml"));
  }

  @Test
  void framesAreTheScenariosLengthOrTheFilesOwn() throws IOException {
    assertThat(decisions(results("fusion/10/9/10/0/11", "sd-constant").get(0)))
        .containsExactly("101", "01");
    assertThat(decisions(results("frame,fusion/7,10/0,9/0,10", "sd-constant").get(0)))
        .containsExactly("1", "01");
  }

  @Test
  void oneMoleculeTypeTakesTheTotalWithItsNoise() throws IOException {
    JsonNode results = results("fusion_1,fusion_2,fusion/4,4,10", "majority", "sd-constant");
    assertThat(results).extracting(result -> decisions(result).get(0)).containsExactly("0", "1");
    assertThat(results.get(0).has("error_probability")).isFalse();
    assertThat(results.get(0).get("log_likelihood_ratios").isNull()).isTrue();
  }

  @Test
  void skipsWhatNeedsCountsByRelayUnlessNamed() throws IOException {
    assertThat(results("fusion/3")).hasSize(5);
    assertThat(warnings).singleElement().asString().startsWith("skipped md-ml and majority");
    assertThatThrownBy(() -> results("fusion/3", "md-ml", "sd-ml"))
        .hasMessageContaining("md-ml must have a count from each relay");
    scenario = scenario.with(List.of("relays.count=1"));
    assertThat(results("fusion/3")).hasSize(7);
  }

  /** In an empty medium a zero releases nothing, so any count rules it out. */
  @Test
  void ratiosAreExactAndInfinitiesValid() throws IOException {
    scenario = scenario.with(List.of("relays.count=1", "relays.threshold=1"));
    double missed = Math.exp(-scenario.channel().relayTaps(0)[0]);
    double unseen = Math.exp(-2000 * scenario.channel().fusionTaps(0)[0]);
    JsonNode ratios = results("frame,fusion/1,0/2,5", "sd-ml").at("/0/log_likelihood_ratios");
    assertThat(ratios.at("/0/0").asDouble())
        .isCloseTo(Math.log(missed + (1 - missed) * unseen), within(1e-9));
    assertThat(ratios.at("/1/0").textValue()).isEqualTo("Infinity");
    assertThat(decode("bit,fusion/TRUE,5", OutputFormat.CSV, "sd-ml"))
        .isEqualTo("frame,symbol,bit,decision,llr\n1,1,1,1,Inf\n");
  }

  @Test
  void theSummaryLeadsWithTheErrorsCounted() throws IOException {
    assertThat(decode("bit,fusion/1,12/0,1", OutputFormat.TABLE, "sd-constant"))
        .contains("1       (sent)       10\n1       sd-constant  10\n")
        .containsPattern("sd-constant +0 errors in 2 +< 9.50e-01 +no errors seen +7 +10 +1\n");
  }

  @Test
  void spooledJsonAgreesWithStreamedCsv() throws IOException {
    scenario = scenario.with(List.of("transmitter.symbols=70"));
    StringBuilder counts = new StringBuilder("fusion");
    for (int row = 0; row < 70_000; row++) {
      counts.append('/').append(row * 7919 % 23);
    }
    JsonNode result = results(counts.toString(), "sa-threshold").get(0);
    List<String> rows =
        decode(counts.toString(), OutputFormat.CSV, "sa-threshold").lines().toList();
    String decisions = String.join("", decisions(result));
    assertThat(decisions).hasSize(70_000).contains("0", "1");
    for (int row = 0; row < 70_000; row++) {
      String[] cells = rows.get(row + 1).replace("Inf", "Infinity").split(",", -1);
      assertThat(decisions.charAt(row)).isEqualTo(cells[2].charAt(0));
      assertThat(result.get("log_likelihood_ratios").get(row / 70).get(row % 70).asDouble())
          .isEqualTo(Double.parseDouble(cells[3]));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          frame,fusion/1,0/1,0/1,0/1,0 | line 5: frame 1 is longer than the scenario's 3 symbols; set transmitter.symbols
          frame,fusion/1,0/2,0/1,0     | line 4: frame 1 comes a second time
          bit,fusion/0,1/2,1           | line 3: bit: must be at most 1
          fusion_1,fusion_2,fusion/1,,2 | line 2: fusion_2: the cell is empty
          fusion_1/1                   | line 1: there is no column fusion_2
          frame,bit,volts/1,1,1        | line 1: there is no column of counts
          trial,run,fusion/1,1,1       | line 1: 'trial' and 'run' could both be the column frame
          fusion_0,fusion_1/1,1        | line 1: there is a column 'fusion_0'
          fusion                       | line 1: there are no counts
          """)
  void aBadRowLeavesNoJson(String counts, String cause) {
    assertThatThrownBy(() -> results(counts))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageStartingWith("c.csv, " + cause);
    assertThat(out.toString()).isEmpty();
  }

  @Test
  void aFusionCentresCountsAreNotTakenForAReceivers() {
    scenario = Scenario.parse("receivers: {positions: [(2, 0, 0) um]}", "link.yaml", List.of());
    assertThatThrownBy(() -> results("relay_1,fusion_1,fusion/9,30,30"))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("no column of counts: receiver_1");
  }

  @Test
  void theSpreadsheetExampleGivesTheCleanFilesResult() throws IOException {
    Path examples = Path.of("../examples");
    scenario = Scenario.read(examples.resolve("decode.yaml"), List.of());
    JsonNode clean = results(Files.readString(examples.resolve("counts.csv")));
    assertThat(clean.at("/0/symbols").asInt()).isEqualTo(60);
    assertThat(results(Files.readString(examples.resolve("counts-spreadsheet.csv"))))
        .isEqualTo(clean);
  }

  @Test
  void warnsOfRowsOutOfOrder() throws IOException {
    results("symbol,fusion/1,0/2,0/3,0/1,0/3,0", "sd-ml");
    assertThat(warnings).singleElement().asString().contains("line 6: symbol 3 follows symbol 1");
  }

  @Test
  void stopsWhenInterrupted() {
    scenario.channel();
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> results("fusion/1")).isInstanceOf(CancellationException.class);
    } finally {
      Thread.interrupted();
    }
  }
}
