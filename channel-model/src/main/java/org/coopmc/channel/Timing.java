package org.coopmc.channel;

import java.io.Serializable;

/**
 * The two phases of a symbol interval, and the samples taken in each.
 *
 * @param transmit the seconds from the transmitter's release to the relays'
 * @param relaySampling the relays' samples, within that phase
 * @param report the seconds from the relays' release to the end of the interval
 * @param fusionSampling the fusion centre's samples, within that phase
 * @see Link
 * @since 0.1.0
 */
public record Timing(
    double transmit, Sampling relaySampling, double report, Sampling fusionSampling)
    implements Serializable {
  /** Checks that each phase is positive and holds its samples. */
  public Timing {
    checkPhase("transmit", transmit, relaySampling);
    checkPhase("report", report, fusionSampling);
  }

  /** Returns the length (T) of a symbol interval, in seconds. */
  public double interval() {
    return transmit + report;
  }

  private static void checkPhase(String name, double phase, Sampling sampling) {
    if (!sampling.fitsIn(Checks.positive(name, phase))) {
      throw new InvalidInputException(
          "%s samples %s s apart overrun the %s phase of %s s"
              .formatted(sampling.samples(), sampling.step(), name, phase));
    }
  }
}
