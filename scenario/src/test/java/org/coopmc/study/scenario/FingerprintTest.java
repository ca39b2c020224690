package org.coopmc.study.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.coopmc.study.scenario.ScenarioTest.TWO;
import static org.coopmc.study.scenario.ScenarioTest.parse;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Run folders store these digests, so a change to any of them orphans somebody's runs. */
class FingerprintTest {
  /** The digests were computed by release 0.1.0. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          format=1 | 5fd0f399328602ae
          title=A run & relays.count=1 & study.detectors=[sd-ml] & fusion.rule=map | 33d3bf5d61b00570
          relays.allocation=[1200, 800] & relays.threshold=[6, 7] & relays.gain.2=0.5 | 7104ae175f2df31a
          relays.response=TAPS & relays.bounds=[(0, 0, 0) um, (1, 1, 1) um] | 50375026b8d55ddf
          study.sweep=[{timing.report: [1 ms, 2 ms], relays.count: [1, 2]}, relays.noise.1: [0, 1.5]] | 99c8d54526739a8f
          study.sweep=[{medium.diffusion: [1e-9 m^2/s]}, {relays.step: [50 us]}] & transmitter.p1=1 | bd3995473fe31ea0
          """)
  void isThatOfRelease010(String overrides, String digest) {
    String taps = Path.of("../examples/measured-response.csv").toString();
    assertThat(parse(TWO, overrides.replace("TAPS", taps).split(" & ", -1)).fingerprint())
        .startsWith(digest);
  }

  @Test
  void thatOfThePhysicsIsPinned() {
    assertThat(parse(TWO).physicsFingerprint()).startsWith("eef684d6564ed897");
    assertThat(parse(TWO.replace("relays", "receivers")).physicsFingerprint())
        .startsWith("d584dbf99854062a");
  }

  @Test
  void thatOfThePhysicsIgnoresHowALinkIsWritten() {
    Scenario spelledOut =
        parse(
            TWO + "    - (5, 5, 5) um",
            "relays.count=2",
            "relays.radius=[0.2, 0.2, 9] um",
            "relays.allocation=[1000, 1000]",
            "relays.diffusion=[auto, 5e-9 m^2/s]",
            "fusion.votes=1",
            "counts=poisson");
    assertThat(spelledOut.physicsFingerprint()).isEqualTo(parse(TWO).physicsFingerprint());
  }

  @Test
  void thatOfThePhysicsChangesWithAnythingThatChangesAResult() {
    List<String> digests =
        Stream.of(
                "title=none",
                "counts=physical",
                "medium.flow.y=1 um/s",
                "timing.report=1 ms",
                "transmitter.p1=0.4",
                "relays.surface=absorbing",
                "fusion.surface=absorbing",
                "relays.threshold=1",
                "fusion.threshold=1",
                "relays.budget=100",
                "relays.gain.2=3",
                "relays.noise.2=1",
                "relays.diffusion.2=1e-9 m^2/s",
                "fusion.votes=2",
                "fusion.rule=map")
            .map(change -> parse(TWO, change).physicsFingerprint())
            .toList();
    assertThat(digests).doesNotHaveDuplicates();
  }
}
