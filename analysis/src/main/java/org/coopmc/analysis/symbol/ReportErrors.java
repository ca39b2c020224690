package org.coopmc.analysis.symbol;

import org.coopmc.analysis.counts.Count;
import org.coopmc.analysis.counts.CountLaws;
import org.coopmc.analysis.counts.FixedTails;
import org.coopmc.analysis.counts.Floor;
import org.coopmc.analysis.counts.MassBand;
import org.coopmc.analysis.history.DecodedPast;
import org.coopmc.analysis.ratios.CountRatios;
import org.coopmc.analysis.ratios.RatioLaw;
import org.coopmc.analysis.ratios.RelayRatios;
import org.coopmc.detectors.Criterion;
import org.coopmc.detectors.likelihood.DecodingHistory;
import org.coopmc.detectors.likelihood.DecodingLink;
import org.coopmc.numerics.PoissonTails;
import org.coopmc.numerics.Tails;

/** Makes the errors of a detector that counts each decoding relay's molecules apart. Immutable. */
final class ReportErrors {
  /** Joining the outcomes of a term more finely than this gains nothing. */
  private static final double LEAST_TOLERANCE = 1e-11;

  private final SymbolModel model;
  private final CountLaws.Decoding laws;
  private final double[] signals;

  ReportErrors(SymbolModel model) {
    this.model = model;
    DecodingLink link = new DecodingLink(model.channel(), model.design());
    laws = model.laws().decoding(link, model.design());
    signals = link.signals();
  }

  /** Returns the errors for a frame's first symbols, and some ascending fusion thresholds. */
  SymbolErrors create(int symbols, long[] thresholds) {
    DecodedPast past = laws.newPast(symbols);
    if (model.detector().criterion() == Criterion.LIKELIHOOD) {
      return new RatioSumErrors(
          model, past, model.toleranceOfTails(), (floor, into) -> listTerms(past, floor, into));
    }
    return new VoteErrors(
        model,
        past,
        thresholds.length,
        model.design().votes(),
        signals.length,
        (floor, into) -> vote(past, thresholds, floor, into));
  }

  private void vote(DecodedPast past, long[] thresholds, Floor floor, VoteErrors into) {
    for (int k = 0; k < signals.length; k++) {
      Count silent = laws.report(past, k, false);
      Count sent = laws.report(past, k, true);
      Tails onZero = past.relayOdds(false)[k];
      Tails onOne = past.relayOdds(true)[k];
      for (int i = 0; i < thresholds.length; i++) {
        Tails ifSilent = silent.tails(thresholds[i], floor);
        Tails ifSent = sent.tails(thresholds[i], floor);
        into.cast(i, mixed(onZero, ifSilent, ifSent), mixed(onOne, ifSilent, ifSent));
      }
    }
  }

  private static Tails mixed(Tails relay, Tails ifSilent, Tails ifSent) {
    return new FixedTails(
        relay.atLeast() * ifSent.atLeast() + relay.below() * ifSilent.atLeast(),
        relay.atLeast() * ifSent.below() + relay.below() * ifSilent.below());
  }

  private int listTerms(DecodedPast past, Floor floor, RatioLaw[] into) {
    double tolerance = Math.max(model.accuracy().tolerance(), LEAST_TOLERANCE);
    DecodingHistory assumed = past.present();
    int count = 0;
    for (int k = 0; k < signals.length; k++) {
      PoissonTails onZero = assumed.relayOdds(false)[k];
      PoissonTails onOne = assumed.relayOdds(true)[k];
      boolean hears = onZero.atLeast() != onOne.atLeast() || onZero.below() != onOne.below();
      if (!hears || signals[k] == 0) {
        continue;
      }
      if (model.laws().isPoisson()) {
        RelayRatios.list(onZero, onOne, assumed.background(k), signals[k], tolerance, into[count]);
      } else {
        MassBand silent = laws.report(past, k, false).masses(floor);
        MassBand sent = laws.report(past, k, true).masses(floor);
        CountRatios.ofRelay(past, k, silent, sent, signals[k], tolerance, into[count]);
      }
      count++;
    }
    return count;
  }
}
