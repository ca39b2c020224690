package org.coopmc.simulation.particle;

import org.coopmc.channel.Link;
import org.coopmc.channel.Sampling;

/**
 * The samples that follow a release. They are numbered from 1, and 0 is the release itself. Any two
 * whose numbers differ by n are at least {@code time(n)} apart.
 *
 * @param symbols the intervals in a frame
 * @param interval the seconds in an interval
 * @param samples the samples in an interval
 * @param step the seconds between those
 */
record Schedule(int symbols, double interval, int samples, double step) {
  static Schedule of(Link link, Sampling sampling) {
    return new Schedule(
        link.transmitter().symbols(),
        link.timing().interval(),
        sampling.samples(),
        sampling.step());
  }

  /** Returns the last sample in the frame, for a release in a given symbol's interval. */
  int last(int symbol) {
    return (symbols - symbol) * samples;
  }

  /** Returns the whole intervals from the release to a sample. */
  int lag(int sample) {
    return Math.max(sample - 1, 0) / samples;
  }

  /** Returns the seconds from the release to a sample. */
  double time(int sample) {
    int lag = lag(sample);
    return lag * interval + (sample - lag * samples) * step;
  }

  /** Returns how many samples are taken by a given time, within the longest span of a frame. */
  int takenBy(double time) {
    int lag = (int) Math.min(time / interval, symbols);
    int within = (int) Math.min((time - lag * interval) / step, samples);
    return Math.min(lag * samples + within, last(0));
  }
}
