package org.coopmc.simulation.particle.scene;

import org.coopmc.channel.HopGeometry;

/**
 * The samples that follow a release. They are numbered from 1, and 0 is the release itself. Any two
 * whose numbers differ by n are {@code time(n)} apart, or that and one {@link #pause}. Immutable.
 */
public final class Schedule {
  /** Dividing by a fixed-point reciprocal is exact while sample × samples is below 2^this. */
  private static final int FRACTION_BITS = 36;

  private final int symbols;
  private final double interval;
  private final int samples;
  private final double step;
  private final double intervalsPerSecond;
  private final double stepsPerSecond;
  private final long intervalsPerSample;

  public Schedule(HopGeometry geometry) {
    symbols = geometry.symbols();
    interval = geometry.interval();
    samples = geometry.sampling().samples();
    step = geometry.sampling().step();
    intervalsPerSecond = 1 / interval;
    stepsPerSecond = 1 / step;
    intervalsPerSample = (1L << FRACTION_BITS) / samples + 1;
  }

  public int symbols() {
    return symbols;
  }

  /** Returns the samples in an interval. */
  public int samples() {
    return samples;
  }

  /** Returns the seconds between the samples of an interval. */
  public double step() {
    return step;
  }

  /** Returns the seconds from an interval's last sample to its end. */
  public double pause() {
    return Math.max(0, interval - samples * step);
  }

  /** Tells whether a sample is the last of its interval. */
  public boolean endsInterval(int sample) {
    return sample == (lag(sample) + 1) * samples;
  }

  /** Returns the last sample in the frame, for a release in a given symbol's interval. */
  public int last(int symbol) {
    return (symbols - symbol) * samples;
  }

  /** Returns the whole intervals from the release to a sample. */
  public int lag(int sample) {
    return (int) ((Math.max(sample - 1, 0) * intervalsPerSample) >>> FRACTION_BITS);
  }

  /** Returns the seconds from the release to a sample. */
  public double time(int sample) {
    int lag = lag(sample);
    return lag * interval + (sample - lag * samples) * step;
  }

  /** Returns the seconds from a time to a sample that, rounding aside, is no earlier. */
  public double until(double now, int sample) {
    return Math.abs(time(sample) - now);
  }

  /** Returns how many samples are taken by a given time, within the longest span of a frame. */
  public int takenBy(double time) {
    if (time >= symbols * interval) {
      return last(0);
    }
    int lag = (int) (time * intervalsPerSecond);
    return lag * samples + Math.min((int) ((time - lag * interval) * stepsPerSecond), samples);
  }
}
