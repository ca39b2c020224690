package org.coopmc.channel;

import java.io.Serializable;

/**
 * When a receiver looks: one step, two steps and so on after the release that it listens to.
 *
 * @param samples how many samples (M) add up to a count
 * @param step the seconds (Δ) between samples
 * @see Timing
 * @since 0.1.0
 */
public record Sampling(int samples, double step) implements Serializable {
  /** Checks the samples against {@link Limits#SAMPLES}, and that the step is positive. */
  public Sampling {
    Checks.between("samples", samples, 1, Limits.SAMPLES);
    Checks.positive("step", step);
  }

  /** Tells whether the last sample falls within a phase of so many seconds, rounding aside. */
  public boolean fitsIn(double phase) {
    return samples * step <= phase * (1 + 1e-9);
  }
}
