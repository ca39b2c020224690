package org.coopmc.analysis;

import java.util.List;
import org.coopmc.detectors.Design;

/**
 * The outcome of choosing thresholds.
 *
 * @param design the design that was given, with the chosen thresholds
 * @param approximations what stood in for the real link or detector, by name; usually nothing
 * @see Analysis#chooseThresholds
 * @since 0.1.0
 */
public record ThresholdChoice(Design design, List<String> approximations) {
  /** Copies the list. */
  public ThresholdChoice {
    approximations = List.copyOf(approximations);
  }
}
