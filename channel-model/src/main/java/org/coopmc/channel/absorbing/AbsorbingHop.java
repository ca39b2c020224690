package org.coopmc.channel.absorbing;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.coopmc.channel.Hop;
import org.coopmc.channel.HopGeometry;
import org.coopmc.channel.InvalidInputException;
import org.coopmc.channel.Medium;
import org.coopmc.numerics.Interrupts;

/** A hop whose spheres absorb. A sample is what a sphere has taken since the previous one. */
public final class AbsorbingHop implements Hop {
  private static final long serialVersionUID = 1;

  private final HopGeometry geometry;
  private final List<Arrivals> arrivals;
  private final double[][] taps;

  /** Computes the taps. */
  public AbsorbingHop(HopGeometry geometry, DoubleConsumer progress) {
    this.geometry = geometry;
    Medium medium = geometry.medium();
    if (geometry.spheres().size() > 1 || !medium.equals(Medium.still(medium.diffusion()))) {
      throw new InvalidInputException("an absorbing sphere must be alone, in still fluid");
    }
    arrivals = List.of(new LoneSphere(geometry));
    taps = new double[arrivals.size()][geometry.symbols()];
    for (int receiver = 0; receiver < taps.length; receiver++) {
      for (int lag = 0; lag < symbols(); lag++) {
        taps[receiver][lag] =
            arrivals.get(receiver).between(geometry.time(lag, 0), geometry.time(lag, samples()));
      }
    }
    progress.accept(1);
  }

  @Override
  public int receivers() {
    return taps.length;
  }

  @Override
  public int symbols() {
    return geometry.symbols();
  }

  @Override
  public int samples() {
    return geometry.sampling().samples();
  }

  @Override
  public double[] taps(int receiver) {
    return taps[receiver].clone();
  }

  /** Computes them on each call, since all spheres' together can be too many to keep. */
  @Override
  public double[] sampleTaps(int receiver) {
    Arrivals sphere = arrivals.get(receiver);
    double[] means = new double[symbols() * samples()];
    for (int lag = 0; lag < symbols(); lag++) {
      Interrupts.check();
      for (int sample = 0; sample < samples(); sample++) {
        means[lag * samples() + sample] =
            sphere.between(geometry.time(lag, sample), geometry.time(lag, sample + 1));
      }
    }
    return means;
  }

  @Override
  public double[] sightings(int receiver, int lag) {
    double tap = taps[receiver][lag];
    return new double[] {1 - tap, tap};
  }

  @Override
  public Optional<HopGeometry> geometry() {
    return Optional.of(geometry);
  }
}
