package org.coopmc.optimization.design.scoring;

import java.util.Optional;
import org.coopmc.analysis.Bits;
import org.coopmc.channel.Channel;
import org.coopmc.detectors.Design;
import org.coopmc.detectors.Detector;

/**
 * A design problem that has been checked.
 *
 * @param start the first design; an allocation that varies spends the budget exactly
 * @param sharedBudget the molecules that a search may pass between relays; 0 if it has no such
 *     choice
 * @param bits what precedes the one symbol to improve; empty for the frame average
 * @param variesThresholds whether every threshold is free, and each relay has its own
 * @param hasAutomaticRelayThreshold whether one threshold for all relays is free in any case
 * @param hasAutomaticFusionThreshold whether the fusion threshold is free in any case
 */
public record SearchProblem(
    Channel channel,
    Detector detector,
    Design start,
    long sharedBudget,
    Optional<Bits> bits,
    boolean variesThresholds,
    boolean hasAutomaticRelayThreshold,
    boolean hasAutomaticFusionThreshold) {
  /** Returns the same problem on another channel. */
  public SearchProblem on(Channel other) {
    return new SearchProblem(
        other,
        detector,
        start,
        sharedBudget,
        bits,
        variesThresholds,
        hasAutomaticRelayThreshold,
        hasAutomaticFusionThreshold);
  }
}
