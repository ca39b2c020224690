package org.coopmc.detectors;

import java.util.function.Supplier;
import org.coopmc.channel.Channel;
import org.coopmc.detectors.checks.Counts;

/** See {@link DirectDetectors#CONSTANT}. */
final class TotalThreshold extends StandardDirectDetector {
  private static final long serialVersionUID = 1;

  TotalThreshold() {
    super("constant", Criterion.THRESHOLD);
  }

  @Override
  public Supplier<FusionRule> prepare(Channel channel, Design design) {
    FusionRule rule =
        counts -> {
          Counts.checkPerRelay(counts, channel.relays());
          long total = 0;
          for (long count : counts) {
            total += count;
          }
          return total >= design.fusionThreshold();
        };
    return () -> rule;
  }
}
