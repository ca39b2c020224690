package org.coopmc.simulation.particle.passive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.coopmc.channel.Hop;
import org.coopmc.channel.HopGeometry;
import org.coopmc.simulation.particle.scene.Scene;
import org.coopmc.testing.TestScenario;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The tables must be right to rounding, which no statistical test could show. */
class RadialVisitsTest {
  @ParameterizedTest
  @CsvSource({"0.02 um, 0", "0.2 um, 0", "0.6 um, 3000", "1 um, 0", "3 um, 500"})
  void twiceTheShellsChangeNoFirstVisit(String radius, double degradation) {
    Scene scene = new Scene(hop(radius, degradation));
    assertThat(RadialVisits.appliesTo(scene)).isTrue();
    RadialVisits visits = new RadialVisits(scene);
    RadialVisits finer = new RadialVisits(scene, 2 * visits.shells());
    for (double distance : new double[] {0, 0.2e-6, 0.6e-6, 1e-6, 2e-6, 3e-6, 5e-6}) {
      double[] expected = bySample(finer, distance);
      assertThat(bySample(visits, distance))
          .containsExactly(expected, within(1e-13 * Arrays.stream(expected).sum()));
    }
  }

  @ParameterizedTest
  @CsvSource({"0.2 um, 0", "1 um, 3000"})
  void aMoleculeIsSeenInItsOwnIntervalAsThePhysicalCountLawSays(String radius, double degradation) {
    HopGeometry hop = hop(radius, degradation);
    double distance = hop.source().distance(hop.spheres().get(0).centre());
    double[] first = bySample(new RadialVisits(new Scene(hop)), distance);
    assertThat(Arrays.stream(first, 0, hop.sampling().samples()).sum())
        .isCloseTo(1 - Hop.of(hop).sightings(0, 0)[0], within(1e-10));
  }

  private static HopGeometry hop(String radius, double degradation) {
    TestScenario scenario =
        TestScenario.threeRelays()
            .with("transmitter.symbols", 3)
            .with("fusion.radius", radius)
            .with("medium.degradation", degradation + " 1/s");
    return HopGeometry.secondHop(scenario.link(), 0);
  }

  private static double[] bySample(RadialVisits visits, double distance) {
    double[] first = visits.first(distance);
    int shells = visits.shells();
    double[] sums = new double[first.length / shells];
    Arrays.setAll(sums, n -> Arrays.stream(first, n * shells, (n + 1) * shells).sum());
    return sums;
  }
}
