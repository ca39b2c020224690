package org.coopmc.detectors;

import java.util.function.Supplier;
import org.coopmc.channel.Channel;
import org.coopmc.detectors.likelihood.AmplifiedSum;
import org.coopmc.detectors.likelihood.AmplifyingLink;
import org.coopmc.detectors.likelihood.BitHistory;

/** See {@link Detectors#SA_ML}. */
final class SaMl extends StandardDetector {
  private static final long serialVersionUID = 1;

  SaMl() {
    super("sa-ml", Relaying.AMPLIFY, MoleculeTypes.ONE, Criterion.LIKELIHOOD);
  }

  @Override
  public Supplier<FusionRule> prepare(Channel channel, Design design) {
    AmplifyingLink link = new AmplifyingLink(channel, design);

    return () -> {
      BitHistory past = link.newHistory();
      AmplifiedSum likelihood = new AmplifiedSum(link, past);
      return new AmplifyingRule(channel, design, past, likelihood::logLikelihoodRatio);
    };
  }
}
