package org.coopmc.analysis.symbol;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.coopmc.analysis.counts.CountLaws;
import org.coopmc.analysis.counts.CountRange;
import org.coopmc.analysis.counts.PoissonTotal;
import org.coopmc.analysis.counts.TotalLaw;
import org.coopmc.analysis.history.DecodedPast;
import org.coopmc.analysis.history.Past;
import org.coopmc.detectors.Design;
import org.coopmc.detectors.FusionRule;
import org.coopmc.detectors.likelihood.AmplifyingLink;
import org.coopmc.detectors.likelihood.DecodingLink;

/** Makes the errors of a detector whose relays share a molecule type. Thread-safe. */
final class TotalErrors {
  private final SymbolModel model;
  private final Map<Long, Supplier<FusionRule>> rules = new ConcurrentHashMap<>();

  private TotalErrors(SymbolModel model) {
    this.model = model;
  }

  /** Does as {@link SymbolModel#prepare}. */
  static Function<long[], SymbolErrors> prepare(SymbolModel model, int symbols) {
    TotalErrors maker = new TotalErrors(model);
    Design design = model.design();
    CountRange range = model.totalRange();
    return switch (model.detector().relaying()) {
      case DECODE -> {
        DecodingLink link = new DecodingLink(model.channel(), design);
        CountLaws.Decoding laws = model.laws().decoding(link, design);
        yield thresholds -> {
          DecodedPast past = laws.newPast(symbols);
          return maker.create(
              past, laws.total(past), () -> PoissonTotal.decoded(link, past, range), thresholds);
        };
      }
      case AMPLIFY -> {
        AmplifyingLink link = new AmplifyingLink(model.channel(), design, symbols);
        Function<Past, TotalLaw> laws = model.laws().amplifying(link, design);
        yield thresholds -> {
          Past past = new Past(symbols);
          return maker.create(
              past, laws.apply(past), () -> PoissonTotal.amplified(link, past, range), thresholds);
        };
      }
    };
  }

  private SymbolErrors create(
      Past past, TotalLaw law, Supplier<PoissonTotal> assumed, long[] thresholds) {
    Region region =
        switch (model.detector().criterion()) {
          case LIKELIHOOD ->
              model.laws().isPoisson()
                  ? Region.byLikelihood(model.logThreshold())
                  : Region.byLikelihood(model.logThreshold(), assumed.get());
          case THRESHOLD -> Region.from(thresholds);
          case OTHER ->
              Region.byAsking(
                  Arrays.stream(thresholds).mapToObj(this::newRule).toArray(FusionRule[]::new));
        };
    return new TotalCountErrors(model, past, law, region, thresholds.length);
  }

  private FusionRule newRule(long threshold) {
    Design design = model.design().withFusionThreshold(threshold);
    return rules
        .computeIfAbsent(threshold, key -> model.detector().prepare(model.channel(), design))
        .get();
  }
}
