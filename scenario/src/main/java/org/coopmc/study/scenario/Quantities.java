package org.coopmc.study.scenario;

import org.coopmc.channel.InvalidInputException;
import org.coopmc.scenario.units.Notation;

/**
 * Reads single quantities, such as a command's options, as a scenario file would.
 *
 * @since 0.2.0
 */
public final class Quantities {
  private Quantities() {}

  /**
   * Returns a time such as {@code 524 ms} in seconds. It may be zero or negative.
   *
   * @throws InvalidInputException if the text is no number with a unit of time
   */
  public static double seconds(String text) {
    return Notation.PHASE.parse(text);
  }

  /**
   * Returns a rate such as {@code 200 Hz} or {@code 3/min} per second. It may be zero or negative.
   *
   * @throws InvalidInputException if the text is no number with a unit of rate
   */
  public static double perSecond(String text) {
    return Notation.RATE.parse(text);
  }
}
