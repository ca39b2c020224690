package org.coopmc.channel.absorbing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.coopmc.channel.absorbing.Geometries.STILL;
import static org.coopmc.channel.absorbing.Geometries.flowing;
import static org.coopmc.channel.absorbing.Geometries.sphere;
import static org.coopmc.channel.absorbing.Geometries.surface;

import java.util.Arrays;
import org.coopmc.channel.Hop;
import org.coopmc.channel.HopGeometry;
import org.coopmc.channel.Medium;
import org.coopmc.channel.Sphere;
import org.coopmc.channel.Vector3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The taps against outside values and exact identities. */
class AbsorbingTapsTest {
  @ParameterizedTest
  @CsvSource({"1, 4, 0.2213784022", "5, 10, 0.3874737768"})
  void twoSpheresEitherSideTakeTheirKnownShareInTheEnd(double radius, double x, double share) {
    Hop hop = Hop.of(Geometries.of(STILL, 1e22, 1, sphere(x, 0, radius), sphere(-x, 0, radius)));

    assertThat(hop.taps(0)[0]).isCloseTo(share, within(1e-8));
    assertThat(hop.taps(1)[0]).isCloseTo(share, within(1e-8));
  }

  /** Two touching spheres have a capacitance of 2·ln 2 radii, which a distant source sees. */
  @Test
  void touchingSpheresTakeTheirCapacitanceOverTheDistance() {
    Hop hop = Hop.of(Geometries.of(STILL, 1e30, 1, sphere(1e4, 1, 1), sphere(1e4, -1, 1)));

    assertThat(hop.taps(0)[0]).isCloseTo(Math.log(2) / 1e4, withinPercentage(1e-4));
    assertThat(hop.approximations()).isEmpty();
  }

  /** From the Legendre series of one sphere and Talbot's contour, in 90-digit arithmetic. */
  @ParameterizedTest
  @CsvSource({
    // flow, degradation, reactivity, x, y, interval, lag, tap
    "50, 0, Infinity, 10, 0.5, 0.05, 3, 0.587731985622",
    "50, 0, Infinity, 10, 0.5, 0.05, 5, 2.00947014087e-5",
    "50, 3, 5, 10, 0.5, 0.05, 2, 2.34725697012e-4",
    "50, 3, 5, 10, 0.5, 0.05, 4, 0.0607576121594",
    "50, 0, 0.5, 1.2, 0.3, 0.02, 0, 0.269987514504",
    "3, 1, 2, 3, 1, 0.5, 1, 0.0650772527299",
    "3, 1, 2, 3, 1, 0.5, 60, 1.07479396733e-44",
    "10, 0, Infinity, 50, 2, 1, 4, 0.0406886717625",
    "10, 0, Infinity, 50, 2, 1, 14, 9.56917395815e-67"
  })
  void oneSphereInAFlowMatchesHighPrecision(
      double flow,
      double degradation,
      double reactivity,
      double x,
      double y,
      double interval,
      int lag,
      double tap) {
    Hop hop =
        Hop.of(
            Geometries.of(flowing(flow, degradation), interval, 100, sphere(x, y, 1))
                .withSurface(surface(reactivity)));

    assertThat(hop.taps(0)[lag]).isCloseTo(tap, withinPercentage(1e-4));
    assertThat(hop.approximations()).isEmpty();
  }

  /** A trace of degradation sends one sphere through the solver, and changes nothing. */
  @ParameterizedTest
  @CsvSource({"2, Infinity", "2, 0.6", "1.001, Infinity", "1, 3", "30, 1e-4", "2, 1e6"})
  void theSolverAndTheClosedFormAgreeOnEveryLateSample(double distance, double reactivity) {
    HopGeometry[] both = new HopGeometry[2];
    Arrays.setAll(
        both,
        i ->
            Geometries.of(
                    flowing(0, i * 1e-30), distance * distance, 10_000, sphere(distance, 0, 1))
                .withSurface(surface(reactivity)));
    double[] closed = Hop.of(both[0]).sampleTaps(0);
    double[] solved = Hop.of(both[1]).sampleTaps(0);

    for (int i : new int[] {0, 1, 3, 4, 50, 200, 5_000, 39_999}) {
      assertThat(solved[i]).isPositive().isCloseTo(closed[i], withinPercentage(1e-4));
    }
  }

  @Test
  void aFrameThatEndsLongBeforeThePeakKeepsItsLargestTap() {
    Sphere far = sphere(30, 0, 1);
    double closed = Hop.of(Geometries.of(STILL, 0.1, 20, far)).taps(0)[19];

    assertThat(closed).isBetween(1e-60, 1e-40);
    assertThat(Hop.of(Geometries.of(flowing(0, 1e-30), 0.1, 20, far)).taps(0)[19])
        .isCloseTo(closed, withinPercentage(1e-4));
  }

  /** Degradation multiplies the rate of arrival by e^(−κt), whatever the spheres. */
  @Test
  void degradationWeighsCompetingSpheresLateSamples() {
    Sphere[] pair = {sphere(3, 0, 1), sphere(5.5, 0.5, 1)};
    double interval = 1e-3;
    Hop lasting = Hop.of(Geometries.of(STILL, interval, 10_000, pair));
    Hop decaying = Hop.of(Geometries.of(flowing(0, 10), interval, 10_000, pair));

    for (int sample : new int[] {8_000, 20_000, 39_999}) {
      double weight = Math.exp(-10 * (sample + 0.5) * interval / 4);
      assertThat(decaying.sampleTaps(1)[sample])
          .isCloseTo(weight * lasting.sampleTaps(1)[sample], withinPercentage(1e-3));
    }
  }

  @Test
  void turningTheWholeLinkChangesNothing() {
    Hop plain = Hop.of(Geometries.of(flowing(2, 0), 1, 5, sphere(3, 1, 1), sphere(5, -1, 0.5)));
    // x goes to (0, 0.6, −0.8), and y to (1, 0, 0).
    Hop turned =
        Hop.of(
            Geometries.of(
                new Medium(1, new Vector3(0, 1.2, -1.6), 0),
                1,
                5,
                new Sphere(new Vector3(-1, 3, -4), 0.5),
                new Sphere(new Vector3(1, 1.8, -2.4), 1)));

    assertThat(turned.taps(1)).containsExactly(plain.taps(0), within(1e-9));
    assertThat(turned.taps(0)).containsExactly(plain.taps(1), within(1e-9));
  }
}
