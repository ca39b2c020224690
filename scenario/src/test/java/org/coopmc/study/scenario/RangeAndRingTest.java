package org.coopmc.study.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;
import static org.coopmc.study.scenario.ScenarioTest.TWO;
import static org.coopmc.study.scenario.ScenarioTest.parse;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.coopmc.channel.InvalidInputException;
import org.coopmc.channel.Vector3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Ranges, coordinates, rings and the figure's keys. */
class RangeAndRingTest {
  private static final String RING = "relays:\n  ring: {centre: (2, 0, 0) um, radius: 0.6 um}\n";

  private static Scenario swept(String key, String values) {
    return parse(TWO + "study.sweep:\n  - " + key + ": " + values);
  }

  private static List<Double> si(Scenario scenario, String key) {
    return scenario.sweep().points().stream().map(point -> point.si().get(key)).toList();
  }

  /** The log values are those of numpy.geomspace, rounded. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          transmitter.molecules | {from: 1e3, to: 1e5, points: 12, scale: log} | 0 | 1000 1520 2310 3511 5337 8111 12328 18738 28480 43288 65793 100000
          transmitter.molecules | {from: 1519.911, to: 10, points: 2}          | 0 | 1520 10
          relays.samples        | {from: 1, to: 3, points: 9}                  | 1 | 1 2 3
          relays.noise          | {from: 1e-3, to: 10, points: 5, scale: log}  | 0 | 1e-3 1e-2 0.1 1 10
          transmitter.p1        | {from: 0.1, to: 0.4, step: 0.1}              | 0 | 0.1 0.2 0.3 0.4
          fusion.position.x     | {from: 1 um, to: 3 um, step: 500 nm}         | 0 | 1e-6 1.5e-6 2e-6 2.5e-6 3e-6
          relays.positions.2.z  | {from: 0.3 um, to: -0.3 um, points: 3}       | 0 | 3e-7 0 -3e-7
          timing.report         | {from: 2 ms, to: 1 ms, step: 0.4 ms}         | 1 | 2e-3 1.6e-3 1.2e-3 1e-3
          medium.flow.x         | {from: 0, to: 1 mm/s, points: 2}             | 0 | 0 1e-3
          """)
  void aRangeGivesTheValuesOneWouldType(String key, String range, int warnings, String values) {
    Scenario scenario = swept(key, range);
    List<Double> expected = Arrays.stream(values.split(" ", -1)).map(Double::valueOf).toList();
    assertThat(si(scenario, key)).isEqualTo(expected);
    assertThat(si(parse(scenario.yaml()), key)).isEqualTo(expected);
    assertThat(scenario.warnings()).hasSize(warnings);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          relays.noise    | {from: 0, to: 1, points: 3, scale: log}          | cannot reach or cross zero
          relays.noise    | {from: 0, to: 1}                                 | either points or step
          relays.noise    | {from: 0, to: 1, steps: 3}                       | did you mean step?
          relays.noise    | {from: 0, to: 1, step: 0}                        | does not lead from 0 to 1
          relays.noise    | {from: 0, to: 1, step: 1e-9}                     | limit of 100000
          relays.noise    | {from: 0, to: 1, points: 1}                      | at least 2 points
          relays.radius   | {from: 1 nm, to: 2 nm, step: 1}                  | needs a unit
          fusion.position | {from: (1, 0, 0) m, to: (2, 0, 0) m, points: 3}  | as fusion.position.x
          fusion.radius.x | [1 um]                                           | unknown key
          study.figure.x.scale | [log]                                       | cannot be swept
          """)
  void refusesABadRange(String key, String range, String cause) {
    assertThatThrownBy(() -> swept(key, range))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageStartingWith("s.yaml, line 6: ")
        .hasMessageContaining(cause);
  }

  @Test
  void bothKindsOfAdviceForPastedFractionsWork() {
    String key = "transmitter.molecules";
    String refusal =
        catchThrowable(() -> swept(key, "[100, 316.228, 1000., 3162.278, 1e4]")).getMessage();
    for (String advice : List.of(".*write (\\[.*]).*", ".*(\\{.*})")) {
      assertThat(si(swept(key, refusal.replaceFirst(advice, "$1")), key))
          .containsExactly(100.0, 316.0, 1000.0, 3162.0, 10000.0);
    }
  }

  @Test
  void aCoordinateChangesOnlyItselfWhateverTheOrder() {
    Scenario scenario = parse(TWO, "relays.positions.2.x=3 um", "relays.positions.2=(1, 5, 7) um");
    assertThat(scenario.positions())
        .containsExactly(new Vector3(2e-6, 6e-7, 0), new Vector3(3e-6, 5e-6, 7e-6));
  }

  @Test
  void aSweepOfTheCountFillsTheRingAnew() {
    List<Sweep.Point> points = parse(RING + "study.sweep: [relays.count: [2, 3]]").sweep().points();
    assertThat(points.get(0).scenario().physicsFingerprint())
        .isEqualTo(parse(TWO).physicsFingerprint());
    assertThat(points.get(1).si()).isEqualTo(Map.of("relays.count", 3.0));
    assertThat(
            points
                .get(1)
                .scenario()
                .positions()
                .get(1)
                .distance(new Vector3(2e-6, -3e-7, 3e-7 * Math.sqrt(3))))
        .isLessThan(1e-21);
  }

  @Property(seed = "1", tries = 50)
  void aRingIsEvenAndAtRightAnglesToTheLine(
      @ForAll @IntRange(min = -3, max = 3) int x,
      @ForAll @IntRange(min = -3, max = 3) int y,
      @ForAll @IntRange(min = 1, max = 64) int count) {
    Vector3 source = new Vector3(x * 1e-6, y * 1e-6, 1e-7);
    List<Vector3> ring =
        parse(RING, "relays.count=" + count, "transmitter.position=" + Scenario.notation(source))
            .positions();
    double slant = Math.hypot(source.distance(new Vector3(2e-6, 0, 0)), 6e-7);
    for (int k = 0; k < count; k++) {
      assertThat(ring.get(k).distance(source)).isCloseTo(slant, within(1e-19));
      assertThat(ring.get(k).distance(ring.get((k + 1) % count)))
          .isCloseTo(1.2e-6 * Math.sin(Math.PI / count), within(1e-19));
    }
  }

  @Test
  void aRingAndPositionsReplaceEachOtherOnlyInOverrides() {
    String ring = "relays.ring={center: (2, 0, 0) um, radius: 0.6 um}";
    assertThat(parse(TWO, ring).positions()).isEqualTo(parse(TWO).positions());
    assertThat(parse(RING + "  count: 5", "relays.positions=[(1, 0, 0) um]").receivers())
        .isEqualTo(1);
    assertThat(parse(RING + "  count: 2", "relays.positions.1.z=1 um").positions().get(0))
        .isEqualTo(new Vector3(2e-6, 6e-7, 1e-6));
    assertThatThrownBy(() -> parse(TWO + ring.replace("=", ": "))).hasMessageContaining("not both");
    assertThatThrownBy(() -> parse(RING)).hasMessageContaining("a ring needs relays.count");
    assertThatThrownBy(() -> parse(RING, "relays.count=2", "relays.ring.centre.x=0"))
        .hasMessageContaining("they must differ");
  }

  @Test
  void theFigureHasItsLimitsInSiUnitsAndIsNoPhysics() {
    Scenario plain = swept("fusion.position.x", "[1, 2] um");
    Scenario drawn =
        parse(
            plain
                .with(
                    List.of(
                        "study.figure={x: {label: Distance, limits: [0, 3] um}, y: {scale: log}}",
                        "title=T",
                        "study.detectors=sd-ml"))
                .yaml());
    assertThat(drawn.xAxis().label()).contains("Distance");
    assertThat(drawn.xAxis().limits()).contains(List.of(0.0, 3e-6));
    assertThat(drawn.xAxis().logarithmic()).isEmpty();
    assertThat(drawn.yAxis().logarithmic()).contains(true);
    assertThat(drawn.physicsFingerprint()).isEqualTo(parse(TWO).physicsFingerprint());
    Scenario unitless = plain.with(List.of("study.figure.x.limits=[1, 3]"));
    assertThat(unitless.xAxis().limits()).isEmpty();
    assertThat(unitless.warnings()).singleElement().asString().contains("is ignored");
    assertThatThrownBy(() -> drawn.with(List.of("study.figure.x.scale=log")))
        .hasMessageContaining("above zero");
  }
}
