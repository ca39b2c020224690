package org.coopmc.analysis.internal;

import java.util.Arrays;
import org.coopmc.detectors.likelihood.DecodingHistory;
import org.coopmc.numerics.PoissonTails;

/** The errors of a vote among the relays' counts: tails of a Poisson binomial law, in K² steps. */
final class VoteErrors extends SymbolErrors {
  private final DecodingHistory history;
  private final double[] signals;
  private final long[] thresholds;
  private final PoissonTails silent = new PoissonTails();
  private final PoissonTails sent = new PoissonTails();

  /** The laws of the wrong votes so far; the last entry is "enough to lose the vote". */
  private final double[] wrongOnZero;

  private final double[] wrongOnOne;

  VoteErrors(DecodedPast past, double p1, double[] signals, int votes, long[] thresholds) {
    super(past, p1, thresholds.length);
    history = past.present();
    this.signals = signals;
    this.thresholds = thresholds;
    wrongOnZero = new double[votes + 1];
    wrongOnOne = new double[signals.length - votes + 2];
  }

  @Override
  void compute() {
    for (int i = 0; i < thresholds.length; i++) {
      start(wrongOnZero);
      start(wrongOnOne);
      for (int k = 0; k < signals.length; k++) {
        silent.set(thresholds[i], history.background(k));
        sent.set(thresholds[i], history.background(k) + signals[k]);
        PoissonTails onZero = history.relayOdds(false)[k];
        PoissonTails onOne = history.relayOdds(true)[k];
        addVote(wrongOnZero, voteForOne(onZero), voteForZero(onZero));
        addVote(wrongOnOne, voteForZero(onOne), voteForOne(onOne));
      }
      falseAlarms[i] = wrongOnZero[wrongOnZero.length - 1];
      misses[i] = wrongOnOne[wrongOnOne.length - 1];
    }
  }

  private double voteForOne(PoissonTails relay) {
    return relay.atLeast() * sent.atLeast() + relay.below() * silent.atLeast();
  }

  private double voteForZero(PoissonTails relay) {
    return relay.atLeast() * sent.below() + relay.below() * silent.below();
  }

  private static void start(double[] law) {
    Arrays.fill(law, 0);
    law[0] = 1;
  }

  private static void addVote(double[] law, double wrong, double right) {
    int last = law.length - 1;
    law[last] += wrong * law[last - 1];
    for (int n = last - 1; n > 0; n--) {
      law[n] = right * law[n] + wrong * law[n - 1];
    }
    law[0] *= right;
  }
}
