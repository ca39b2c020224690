package org.coopmc.detectors;

import java.util.function.Supplier;
import org.coopmc.channel.Channel;
import org.coopmc.detectors.checks.Counts;

/** See {@link Detectors#SD_CONSTANT} and {@link Detectors#SA_CONSTANT}. */
final class ConstantThreshold extends StandardDetector {
  private static final long serialVersionUID = 1;

  ConstantThreshold(String name, Relaying relaying) {
    super(name, relaying, MoleculeTypes.ONE, Criterion.THRESHOLD);
  }

  @Override
  public Supplier<FusionRule> prepare(Channel channel, Design design) {
    FusionRule rule = counts -> Counts.single(counts) >= design.fusionThreshold();
    return () -> rule;
  }
}
