package org.coopmc.simulation.particle;

import org.coopmc.simulation.particle.scene.SampleLaw;
import org.coopmc.simulation.particle.scene.Schedule;
import org.coopmc.simulation.particle.scene.SightingSink;

/** Adds up sightings by sphere and symbol. Not thread-safe. */
final class IntervalCounts implements SightingSink {
  private final Schedule schedule;
  private long[][] counts = {};
  private int firstRow;
  private int symbol;

  IntervalCounts(Schedule schedule) {
    this.schedule = schedule;
  }

  /**
   * Begins a frame, and returns this.
   *
   * @param firstRow the row of the counts that the first sphere fills; the others follow it
   */
  SightingSink into(long[][] counts, int firstRow) {
    this.counts = counts;
    this.firstRow = firstRow;
    return this;
  }

  @Override
  public void releasedIn(int symbol) {
    this.symbol = symbol;
  }

  @Override
  public void add(int sphere, int sample, long count) {
    counts[firstRow + sphere][symbol + schedule.lag(sample)] += count;
  }

  @Override
  public void addToInterval(int sphere, int lag, long count, SampleLaw law) {
    counts[firstRow + sphere][symbol + lag] += count;
  }
}
