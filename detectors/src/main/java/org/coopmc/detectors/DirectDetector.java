package org.coopmc.detectors;

import org.coopmc.channel.Channel;

/**
 * A detector for a {@linkplain Channel#isDirect direct link}. Its {@link FusionRule} is fed each
 * receiver's count, and its past is the bits alone.
 *
 * <p>It reads the {@link Design} of a link whose relays report perfectly: the relay thresholds are
 * the receivers' own, and the fusion threshold is that of their total.
 *
 * @see SampleDetector
 * @since 0.2.0
 */
public interface DirectDetector extends Detector {
  /** Receivers decide nothing: they pass on their counts, as an amplifier of gain 1 would. */
  @Override
  default Relaying relaying() {
    return Relaying.AMPLIFY;
  }

  /** The rule gets a count for each receiver. */
  @Override
  default MoleculeTypes moleculeTypes() {
    return MoleculeTypes.PER_RELAY;
  }

  @Override
  default boolean fits(Channel channel) {
    return channel.isDirect();
  }
}
