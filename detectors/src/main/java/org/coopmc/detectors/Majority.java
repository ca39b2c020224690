package org.coopmc.detectors;

import java.util.function.Supplier;
import org.coopmc.channel.Channel;
import org.coopmc.channel.Checks;
import org.coopmc.detectors.likelihood.Counts;

/** See {@link Detectors#MAJORITY}. */
final class Majority extends StandardDetector {
  private static final long serialVersionUID = 1;

  Majority() {
    super("majority", Relaying.DECODE, MoleculeTypes.PER_RELAY, Criterion.THRESHOLD);
  }

  @Override
  public Supplier<FusionRule> prepare(Channel channel, Design design) {
    Checks.onePerRelay("the design", design.relays(), channel.relays());
    FusionRule rule =
        counts -> {
          Counts.checkPerRelay(counts, design.relays());
          int votes = 0;
          for (long count : counts) {
            votes += count >= design.fusionThreshold() ? 1 : 0;
          }
          return votes >= design.votes();
        };
    return () -> rule;
  }
}
