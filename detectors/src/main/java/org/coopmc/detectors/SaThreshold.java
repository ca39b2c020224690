package org.coopmc.detectors;

import java.util.function.Supplier;
import org.coopmc.channel.Channel;
import org.coopmc.detectors.likelihood.AmplifyingLink;
import org.coopmc.detectors.likelihood.BitHistory;
import org.coopmc.detectors.likelihood.LogRatios;

/** See {@link Detectors#SA_THRESHOLD}. */
final class SaThreshold extends StandardDetector {
  private static final long serialVersionUID = 1;

  SaThreshold() {
    super("sa-threshold", Relaying.AMPLIFY, MoleculeTypes.ONE, Criterion.OTHER);
  }

  @Override
  public Supplier<FusionRule> prepare(Channel channel, Design design) {
    AmplifyingLink link = new AmplifyingLink(channel, design);
    return () -> {
      BitHistory past = link.newHistory();
      return new AmplifyingRule(
          channel,
          design,
          past,
          count -> LogRatios.ofSignal(count, link.background(past), link.signal()));
    };
  }
}
