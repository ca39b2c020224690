package org.coopmc.detectors;

import java.io.Serializable;
import java.util.List;
import java.util.function.Supplier;
import org.coopmc.channel.Channel;

/**
 * A way to relay, together with the fusion centre's rule for it; or, on a direct link, a rule for
 * the receivers' counts.
 *
 * <p>A detector holds no state of any link or frame. It is serializable so that a cluster can run
 * it.
 *
 * @see Detectors
 * @see DirectDetector
 * @since 0.1.0
 */
public interface Detector extends Serializable {
  /** Returns the name by which users ask for it, such as {@code sd-ml}. */
  String name();

  /** Returns what the relays do with their counts. */
  Relaying relaying();

  /** Returns whether the relays share a molecule type. */
  MoleculeTypes moleculeTypes();

  /**
   * Does the work that depends only on the link, once.
   *
   * @return a source of independent rules, each at the start of a frame; any thread may call it
   */
  Supplier<FusionRule> prepare(Channel channel, Design design);

  /** Returns the form of the rule. The default promises nothing. */
  default Criterion criterion() {
    return Criterion.OTHER;
  }

  /**
   * Tells whether it is made for this kind of link. By default that is a cooperative one.
   *
   * @see DirectDetector
   * @since 0.2.0
   */
  default boolean fits(Channel channel) {
    return !channel.isDirect();
  }

  /**
   * Tells whether decisions depend on {@link Design#relayThresholds}.
   *
   * @since 0.2.0
   */
  default boolean usesRelayThresholds() {
    return relaying().decides();
  }

  /** Tells whether decisions depend on {@link Design#fusionThreshold}. */
  default boolean usesFusionThreshold() {
    return criterion() == Criterion.THRESHOLD;
  }

  /** Names whatever the rule approximates on this link, for results to state. Usually nothing. */
  default List<String> approximations(Channel channel, Design design, History history) {
    return List.of();
  }
}
