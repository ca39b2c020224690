package org.coopmc.channel.absorbing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.coopmc.channel.absorbing.Geometries.STILL;
import static org.coopmc.channel.absorbing.Geometries.flowing;
import static org.coopmc.channel.absorbing.Geometries.sphere;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.coopmc.channel.Hop;
import org.coopmc.channel.HopGeometry;
import org.coopmc.channel.InvalidInputException;
import org.coopmc.channel.Sampling;
import org.coopmc.channel.Surface;
import org.coopmc.channel.Vector3;
import org.junit.jupiter.api.Test;

/** What an absorbing hop promises besides the values of its taps. */
class AbsorbingHopTest {
  private static final HopGeometry PAIR =
      Geometries.of(flowing(1, 0.5), 4, 12, sphere(3, 0, 1), sphere(5, 2, 1))
          .withSurfaces(List.of(Surface.reactive(2), Surface.ABSORBING));

  @Test
  void samplesTapsAndTheShareHeldAddUp() {
    Hop hop = Hop.of(PAIR);
    double[] samples = hop.sampleTaps(1);

    for (int lag = 0; lag < hop.symbols(); lag++) {
      double tap = hop.taps(1)[lag];
      assertThat(Arrays.stream(samples, 4 * lag, 4 * lag + 4).sum()).isCloseTo(tap, within(1e-15));
      assertThat(hop.sightings(1, lag)).containsExactly(1 - tap, tap);
    }
    for (int steps = 0; steps <= samples.length; steps++) {
      assertThat(hop.held(1, steps))
          .isCloseTo(Arrays.stream(samples, 0, steps).sum(), within(1e-11));
    }
  }

  @Test
  void aPassiveSphereHoldsWhatItsSamplesSee() {
    Hop hop = Hop.of(PAIR.withSurface(Surface.PASSIVE));

    assertThat(hop.held(1, 0)).isZero();
    assertThat(hop.held(1, 6)).isEqualTo(hop.sampleTaps(1)[5]);
  }

  @Test
  void aSourceOnASurfaceGivesNoMoreThanTheRelease() {
    Hop hop = Hop.of(Geometries.of(flowing(1, 0), 5, 20, sphere(1, 0, 1), sphere(0, 4, 1)));

    assertThat(Arrays.stream(hop.taps(0)).sum() + Arrays.stream(hop.taps(1)).sum())
        .isBetween(1 - 1e-9, 1.0);
    assertThat(Arrays.stream(hop.sampleTaps(1)).min().orElseThrow()).isNotNegative();
  }

  @Test
  void aLooserToleranceIsMetAndNamed() {
    HopGeometry close = Geometries.of(STILL, 5, 5, sphere(4, 1.05, 1), sphere(4, -1.05, 1));
    double[] exact = Hop.of(close).taps(0);
    Hop rough = Hop.approximate(close, 1e-2);

    assertThat(rough.taps(0)).containsExactly(exact, within(1e-2 * exact[0]));
    assertThat(rough.approximations()).singleElement().asString().contains("accurate to about");
    assertThatThrownBy(() -> Hop.approximate(close, Double.NaN))
        .isInstanceOf(InvalidInputException.class);
  }

  @Test
  void saysWhatItReachedBesideAMuchLargerSphere() {
    Hop hop = Hop.of(Geometries.of(STILL, 10, 3, sphere(15, 0, 10), sphere(4.8, 0, 0.1)));

    assertThat(hop.approximations()).singleElement().asString().contains("e-04", "almost touch");
  }

  @Test
  void saysWhenTheSamplesMissThePulse() {
    HopGeometry geometry =
        HopGeometry.of(
            flowing(50, 0), Vector3.ZERO, List.of(sphere(10, 0, 1)), new Sampling(5, 1e-3), 1, 3);

    assertThat(Hop.of(geometry.withSurface(Surface.ABSORBING)).approximations())
        .singleElement()
        .asString()
        .contains("miss the pulse");
  }

  @Test
  void refusesAFlowThatItCannotResolve() {
    assertThatThrownBy(() -> Hop.of(Geometries.of(flowing(5000, 0), 0.01, 3, sphere(10, 0.5, 1))))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("the flow is very strong");
  }

  @Test
  void refusesOverlapASourceInsideAndMixedSurfaces() {
    assertThatThrownBy(() -> PAIR.withSpheres(List.of(sphere(3, 0, 1), sphere(4, 0, 1))))
        .hasMessageContaining("1 and 2 overlap");
    assertThatThrownBy(() -> PAIR.withSource(new Vector3(5, 2.5, 0)))
        .hasMessageContaining("inside absorbing sphere 2");
    assertThatThrownBy(() -> PAIR.withSurfaces(List.of(Surface.PASSIVE, Surface.ABSORBING)))
        .hasMessageContaining("cannot share a hop");
  }

  @Test
  void reportsRisingProgress() {
    List<Double> shares = new ArrayList<>();
    Hop.of(PAIR, shares::add);

    assertThat(shares).hasSizeGreaterThan(20).isSorted().endsWith(1.0);
  }

  @Test
  void stopsWhenInterrupted() {
    assertThatThrownBy(() -> Hop.of(PAIR, done -> Thread.currentThread().interrupt()))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
  }

  @Test
  void travelsToACluster() throws IOException, ClassNotFoundException {
    Hop hop = Hop.of(PAIR);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(hop);
    }
    try (ObjectInputStream in =
        new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
      assertThat(((Hop) in.readObject()).sampleTaps(1)).containsExactly(hop.sampleTaps(1));
    }
  }
}
