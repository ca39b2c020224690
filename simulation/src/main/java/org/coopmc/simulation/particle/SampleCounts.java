package org.coopmc.simulation.particle;

import org.apache.commons.rng.UniformRandomProvider;
import org.coopmc.simulation.particle.scene.SampleLaw;
import org.coopmc.simulation.particle.scene.Schedule;
import org.coopmc.simulation.particle.scene.SightingSink;
import org.coopmc.simulation.random.Variates;

/** Adds up sightings by sphere and by sample of the frame. Not thread-safe. */
final class SampleCounts implements SightingSink {
  private final Schedule schedule;
  private final Variates detail = new Variates();
  private long[][] samples = {};
  private int offset;

  SampleCounts(Schedule schedule) {
    this.schedule = schedule;
  }

  /**
   * Begins a frame, and returns this.
   *
   * @param random shares counts among samples, so that doing so moves none of the transport's draws
   */
  SightingSink into(long[][] samples, UniformRandomProvider random) {
    this.samples = samples;
    detail.drawFrom(random);
    return this;
  }

  @Override
  public void releasedIn(int symbol) {
    offset = symbol * schedule.samples() - 1;
  }

  @Override
  public void add(int sphere, int sample, long count) {
    samples[sphere][offset + sample] += count;
  }

  @Override
  public void addToInterval(int sphere, int lag, long count, SampleLaw law) {
    law.spread(sphere, lag, count, detail, this);
  }
}
