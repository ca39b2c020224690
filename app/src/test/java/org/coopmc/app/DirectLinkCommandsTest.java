package org.coopmc.app;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.coopmc.app.Run.EXAMPLE;
import static org.coopmc.app.Run.FIXED;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DirectLinkCommandsTest {
  /** The link "passive, sparse" of the reference file direct.json, and the error of `constant`. */
  private static final String LINK =
      """
      transmitter: {symbols: 6}
      receivers: {positions: ["(2, 0.6, 0) um"], step: 0.1 ms, threshold: 6}
      """;

  private static final double CONSTANT_ERROR = 0.02942085950759046;
  private static final String TWO = "receivers.positions=[\"(2,0.6,0)um\",\"(2,-0.8,0)um\"]";

  @TempDir private Path scratch;
  private Path link;

  @BeforeEach
  void writeScenario() throws IOException {
    link = Files.writeString(scratch.resolve("direct.yaml"), LINK);
  }

  @Test
  void analysisGivesTheReferenceValueAndNamesWhatItSkips() throws IOException {
    Run run = Run.piping(LINK, "analyze - --format json");
    assertThat(run.column("detector")).containsExactly("constant", "vote", "ml");
    assertThat(run.err()).contains("sample-ml and sequence cannot be analysed");
    JsonNode constant = run.json().at("/results/0");
    assertThat(constant.get("error_probability").asDouble())
        .isCloseTo(CONSTANT_ERROR, withinPercentage(1e-4));
    assertThat(constant.get("receiver_thresholds")).hasToString("[6]");
    assertThat(constant.get("counts").asText()).isEqualTo("poisson");
    assertThat(constant.get("allocation").isNull()).isTrue();
    assertThat(Run.of("analyze {} --detector sequence,ml --format json", link).column("detector"))
        .containsExactly("ml");
  }

  /** Four standard errors: a false alarm for one seed in 16,000. */
  @Test
  void allMeansTheDetectorsThatFit() throws IOException {
    Run run =
        Run.of("simulate {} --detector all --engine poisson --frames 3000 --format json", link);
    assertThat(run.column("detector"))
        .containsExactly("constant", "vote", "ml", "sample-ml", "sequence");
    JsonNode constant = run.json().at("/results/0");
    assertThat(constant.get("error_probability").asDouble())
        .isCloseTo(CONSTANT_ERROR, within(4 * constant.get("standard_error").asDouble()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"vote", "ml", "sample-ml", "sequence"})
  void aTraceHoldsEverySampleAndDecodesToItsDecisions(String detector) throws IOException {
    Path trace = scratch.resolve("trace.csv");
    String options =
        " --set " + TWO + " --set receivers.samples=2 --format json --detector " + detector;
    Run.of("simulate {} --frames 100 --trace {}" + options, link, trace).succeeds();
    List<String> rows = Files.readAllLines(trace);
    assertThat(rows)
        .hasSize(601)
        .startsWith(
            "frame,symbol,bit,receiver_1,receiver_2,receiver_1_1,receiver_1_2,receiver_2_1,receiver_2_2,decision");
    for (String row : rows.subList(1, rows.size())) {
      int[] cells = Arrays.stream(row.split(",", -1)).mapToInt(Integer::parseInt).toArray();
      assertThat(List.of(cells[3], cells[4]))
          .containsExactly(cells[5] + cells[6], cells[7] + cells[8]);
    }
    JsonNode frames =
        Run.of("decode {} {}" + options, link, trace).json().at("/results/0/decisions");
    assertThat(frames.valueStream().map(JsonNode::asText).collect(joining()))
        .isEqualTo(cells(rows, 9));
  }

  @Test
  void givenBitsAreSentInEveryFrameOfEitherLink() throws IOException {
    Path trace = scratch.resolve("trace.csv");
    String simulate = "simulate {} --bits 101100 --frames 3 --trace {} --detector ";
    Run.of(simulate + "ml", link, trace).succeeds();
    assertThat(cells(Files.readAllLines(trace), 2)).isEqualTo("101100".repeat(3));
    Run.of(simulate + "sd-ml --set transmitter.symbols=6" + FIXED, EXAMPLE, trace).succeeds();
    assertThat(cells(Files.readAllLines(trace), 2)).isEqualTo("101100".repeat(3));
  }

  @Test
  void optimisingFindsTheBestThresholdAndSavesIt() throws IOException {
    Path best = scratch.resolve("best.yaml");
    Run run = Run.of("optimize {} --set receivers.threshold=2 --save {} --format json", link, best);
    JsonNode found = run.json().at("/results/0");
    assertThat(run.err()).contains("only thresholds");
    assertThat(found.get("initial_receiver_thresholds")).hasToString("[2]");
    double error = found.get("error_probability").asDouble();
    assertThat(errorOfConstant(best, "")).isCloseTo(error, withinPercentage(1e-6));
    for (int threshold = 4; threshold <= 10; threshold++) {
      assertThat(errorOfConstant(link, " --set receivers.threshold=" + threshold))
          .isGreaterThanOrEqualTo(error * (1 - 1e-9));
    }
  }

  @Test
  void aStudyShowsTheSequenceDetectorOnce() throws IOException {
    Run run =
        Run.of(
            "run {} --out {} --detector ml,sample-ml,sequence --frames 50 --format json",
            link,
            scratch.resolve("out"));
    assertThat(run.column("detector"))
        .containsExactly("ml", "ml", "ml", "sample-ml", "sample-ml", "sequence");
    assertThat(run.err()).contains("only simulated");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "simulate {} --detector sd-ml | sd-ml does not fit this direct link; use constant, vote",
        "analyze {} --detector sequence | sequence cannot be analysed",
        "run {} --out {} --engine none --detector sequence | sequence cannot be analysed",
        "run {} --out {} --set study.detectors=[majority] | majority does not fit",
        "optimize {} --vary allocation | no allocation",
        "optimize {} --vary thresholds,positions | positions cannot be varied on a direct link",
        "simulate {} --bits 101 | transmitter.symbols",
        "simulate {} --engine none | use 'analyze'",
        "decode - | cannot both come from standard input"
      })
  void whatDoesNotFitIsRefusedInWords(String command, String saying) {
    Run.of(command, link, scratch.resolve("out")).isRefused(saying);
    assertThat(scratch.resolve("out")).doesNotExist();
  }

  @Test
  void aDirectDetectorIsRefusedOnACooperativeLink() {
    Run.of("simulate {} --detector ml", EXAMPLE).isRefused("ml does not fit this cooperative link");
  }

  private static double errorOfConstant(Path scenario, String options) throws IOException {
    return Run.of("analyze {} --detector constant --format json" + options, scenario)
        .json()
        .at("/results/0/error_probability")
        .asDouble();
  }

  private static String cells(List<String> rows, int column) {
    return rows.stream().skip(1).map(row -> row.split(",", -1)[column]).collect(joining());
  }
}
