package org.coopmc.study.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.coopmc.study.scenario.ScenarioTest.TWO;
import static org.coopmc.study.scenario.ScenarioTest.parse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.coopmc.channel.Channel;
import org.coopmc.channel.CountModel;
import org.coopmc.channel.InvalidInputException;
import org.coopmc.detectors.Design;
import org.coopmc.detectors.DirectDetectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Direct links, surfaces and count models. */
class DirectLinkTest {
  private static final String PAIR = TWO.replace("relays", "receivers");

  @Test
  void receiversHaveTheTapsOfRelaysInTheirPlaces() {
    Scenario direct = parse(PAIR, "receivers.step=100 us", "receivers.noise=[1, 2]");
    assertThat(direct.channel().isDirect()).isTrue();
    assertThat(direct.channel().relayTaps(1)).containsExactly(parse(TWO).channel().relayTaps(1));
    assertThat(direct.channel().relayNoise(1)).isEqualTo(2);
    assertThat(direct.design()).isEqualTo(Design.direct(2));
    assertThatThrownBy(direct::link).hasMessageContaining("this is a direct link");
  }

  @Test
  void oneAbsorbingSphereFollowsTheClosedForm() {
    Scenario scenario =
        parse(
            """
            medium: {diffusion: 62.5 um^2/s}
            timing: {interval: 100 ms}
            receivers: {positions: [(10, 0, 0) um], radius: 5 um, surface: absorbing, samples: 3}
            """);
    List<Double> progress = new ArrayList<>();
    Channel channel = scenario.channel(progress::add);
    // 10000 · (r/d) · erfc((d − r)/√(4Dt)), and erfc(1) = 0.157299207050285.
    assertThat(channel.relayTaps(0)[0]).isCloseTo(786.496035251425, withinPercentage(1e-9));
    assertThat(channel.counts()).isEqualTo(CountModel.PHYSICAL);
    assertThat(progress).isSorted().endsWith(1.0);
    assertThat(parse(scenario.yaml()).channel().sampleTaps(0))
        .containsExactly(channel.sampleTaps(0));
  }

  @Test
  void aPassiveCooperativeLinkKeepsItsGeometryUnderEitherCountModel() {
    Scenario physical = parse(TWO, "counts=physical");
    assertThat(physical.channel().geometry()).contains(physical.link());
    assertThat(physical.channel().counts()).isEqualTo(CountModel.PHYSICAL);
    Scenario reactive = parse(TWO, "fusion.surface=20 mm/s");
    Channel absorbing = reactive.channel();
    assertThat(reactive.hopGeometries())
        .isEqualTo(absorbing.hops().stream().map(hop -> hop.geometry().orElseThrow()).toList());
    assertThat(absorbing.secondHop(1).geometry().orElseThrow().surfaces().get(0).reactivity())
        .isEqualTo(0.02);
    assertThat(absorbing.relayTaps(0)).containsExactly(physical.channel().relayTaps(0));
  }

  @Test
  void aResponseReplacesAHopThatCouldNotBeSolved(@TempDir Path folder) throws IOException {
    Path taps =
        Files.writeString(folder.resolve("g.csv"), "lag,receiver_1,receiver_2\n0,9,8\n1,2,1");
    Path file =
        Files.writeString(
            folder.resolve("s.yaml"),
            PAIR + "  response: g.csv\n  radius: 1 um\n  surface: absorbing");
    Scenario scenario = Scenario.read(file, List.of());
    assertThat(scenario.channel().relayTaps(1)).startsWith(8, 1, 0);
    assertThat(scenario.channel().counts()).isEqualTo(CountModel.POISSON);
    assertThat(scenario.inputFiles()).containsExactly(file, taps);
    assertThatThrownBy(() -> scenario.with(List.of("counts=physical")))
        .hasMessageContaining("receivers.response gives only mean counts; set counts: poisson");
  }

  @Test
  void oneThresholdServesTheTotalAndEachButAListOnlyEach() {
    Scenario one = parse(PAIR, "receivers.threshold=7", "receivers.memory=16");
    assertThat(one.design())
        .isEqualTo(Design.direct(2).withRelayThreshold(7).withFusionThreshold(7).withMemory(16));
    Scenario voted =
        one.withDesign(
            DirectDetectors.VOTE, one.design().withRelayThresholds(3, 4), one.positions());
    assertThat(parse(voted.yaml()).design().relayThresholds()).containsExactly(3, 4);
    assertThat(voted.autoFusionThreshold()).isTrue();
    Scenario summed =
        voted.withDesign(
            DirectDetectors.CONSTANT, one.design().withFusionThreshold(9), one.positions());
    assertThat(parse(summed.yaml()).design().fusionThreshold()).isEqualTo(9);
    assertThat(summed.autoFusionThreshold()).isFalse();
  }

  @Test
  void warnsOfOverlapUnderEitherCountModel() {
    for (String counts : List.of("poisson", "physical")) {
      assertThat(parse(PAIR, "receivers.radius=0.7 um", "counts=" + counts).warnings())
          .containsExactly(
              "receivers 1 and 2 overlap: both count models ignore that they share a volume");
    }
  }

  /** Each case follows the four lines of two spheres; a semicolon starts a new line. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          receivers | relays: {positions: [(1, 0, 0) um]}     | 5 | cannot have both
          receivers | fusion: {rule: map}                     | 5 | did you mean receivers.rule?
          receivers | timing: {transmit: 1 ms}                | 5 | did you mean timing.interval?
          receivers | study.sweep: [relays.count: [1, 2]]     | 5 | did you mean receivers.count?
          relays    | timing: {interval: 1 ms}                | 5 | timing.transmit or timing.report?
          receivers | `  memory: 17`                          | 5 | receivers.memory: must be at most 16
          receivers | `  votes: 3`                            | 5 | the receivers number 2
          receivers | `  step: 1 ms`                          | 5 | more than timing.interval (1.3 ms)
          receivers | `  surface: [passive, absorbing]`       | 5 | cannot mix
          receivers | `  surface: sticky`                     | 5 | must be passive, absorbing, or a
          receivers | `  surface: absorbing;  radius: 0.7 um` | 6 | absorbing receivers 1 and 2 overlap
          relays    | `  radius: 3 um;  surface: 1 mm/s`      | 6 | transmitter is inside absorbing relay 1
          relays    | fusion: {radius: 1 um, surface: absorbing} | 5 | relay 1 releases inside
          relays    | counts: exact                           | 5 | must be poisson or physical
          """)
  void namesTheLineAndTheCause(String section, String more, int line, String cause) {
    assertThatThrownBy(() -> parse(TWO.replace("relays", section) + more.replace(';', '\n')))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageStartingWith("s.yaml, line " + line + ": ")
        .hasMessageContaining(cause);
  }
}
