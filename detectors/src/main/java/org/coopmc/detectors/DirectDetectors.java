package org.coopmc.detectors;

import java.util.List;

/**
 * The detectors of a direct link. Those with likelihoods take counts to be independent and Poisson,
 * whatever their true law, and add the priors under {@link DecisionRule#MAP}. Any count, and a mean
 * of zero, is safe: a count that neither bit can explain is ignored. A tie decides "one".
 *
 * <p>The two that see every sample take frames of up to 10⁷ samples, over all receivers.
 *
 * @see Detectors
 * @since 0.2.0
 */
public final class DirectDetectors {
  /** The total over all receivers must reach {@link Design#fusionThreshold}. */
  public static final DirectDetector CONSTANT = new TotalThreshold();

  /** At least {@link Design#votes} receivers must reach their {@link Design#relayThresholds}. */
  public static final DirectDetector VOTE = new ReceiverVote();

  /**
   * Compares L_b = Π_k Pois(s_k; μ_k), where s_k is receiver k's count and μ_k its mean given the
   * past bits and a present bit b.
   */
  public static final DirectDetector ML = new CountMl();

  /** As {@link #ML}, with the product running over every sample too: a weighted sum of them. */
  public static final SampleDetector SAMPLE_ML = new SampleMl();

  /**
   * Finds the likeliest whole frame by Viterbi's algorithm over the last {@link Design#memory}
   * bits, each survivor carrying the whole tail of its own older bits. For L symbols it is exact
   * once memory ≥ L − 1; below that, {@link Detector#approximations} says so.
   *
   * <p>For each of a symbol's samples it costs L·2^memory, plus L² additions for the tails. The
   * first of these, over all samples, may be at most 10¹⁰.
   */
  public static final SampleDetector SEQUENCE = new SequenceMl();

  private DirectDetectors() {}

  /** Returns the five detectors, in the order above. */
  public static List<Detector> all() {
    return List.of(CONSTANT, VOTE, ML, SAMPLE_ML, SEQUENCE);
  }
}
