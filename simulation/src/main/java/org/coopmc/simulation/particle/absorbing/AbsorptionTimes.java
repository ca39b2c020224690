package org.coopmc.simulation.particle.absorbing;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.coopmc.channel.Hop;
import org.coopmc.simulation.particle.scene.SampleLaw;
import org.coopmc.simulation.particle.scene.SightingSink;
import org.coopmc.simulation.random.Multinomial;
import org.coopmc.simulation.random.Variates;
import org.jspecify.annotations.Nullable;

/**
 * Shares an interval's absorbed molecules among its samples, by the sample taps. A sphere's tables
 * are built when first needed, so a run that wants only sums never pays for them.
 */
final class AbsorptionTimes implements SampleLaw {
  private final Hop hop;
  private final int samples;

  /** By sphere, and then by lag. */
  private final AtomicReferenceArray<Multinomial @Nullable []> tables;

  AbsorptionTimes(Hop hop) {
    this.hop = hop;
    samples = hop.samples();
    tables = new AtomicReferenceArray<>(hop.receivers());
  }

  @Override
  public void spread(int sphere, int lag, long count, Variates random, SightingSink seen) {
    int first = lag * samples + 1;
    byLag(sphere)[lag].draw(count, random, (step, share) -> seen.add(sphere, first + step, share));
  }

  /** Threads that race here build equal tables. */
  private Multinomial[] byLag(int sphere) {
    Multinomial[] known = tables.get(sphere);
    if (known != null) {
      return known;
    }
    double[] taps = hop.sampleTaps(sphere);
    Multinomial[] built = new Multinomial[hop.symbols()];
    Arrays.setAll(
        built,
        lag -> new Multinomial(Arrays.copyOfRange(taps, lag * samples, (lag + 1) * samples)));
    tables.set(sphere, built);
    return built;
  }
}
