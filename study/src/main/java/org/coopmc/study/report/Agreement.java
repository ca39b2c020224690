package org.coopmc.study.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.coopmc.charts.Typeset;
import org.coopmc.detectors.History;
import org.coopmc.study.results.Result;

/**
 * Where simulation and analysis, both with genie history, differ by more than chance explains.
 *
 * <p>Each pair gets a two-sided binomial test of the simulated errors against the analysed
 * probability. Errors cluster within frames and the analysis may itself be an estimate, so errors
 * and bits are both divided by the factor by which these widen the binomial variance (Kish's design
 * effect). With no errors seen, the p-value comes from (1 − p)^frames, which holds however errors
 * cluster. Holm's procedure (1979) then keeps the chance of any false flag below {@link #LEVEL}.
 *
 * @param compared how many outcomes had both results
 * @param disagreements the flagged ones, the clearest first
 */
public record Agreement(int compared, List<Disagreement> disagreements) {
  /** The chance that a report flags anything when the analysis is right. */
  public static final double LEVEL = 0.01;

  /** The test, in words for a report. */
  public static final String METHOD =
      "Each simulation with genie history is tested against its analysis by a two-sided binomial"
          + " test, widened for errors that cluster within a frame and for the standard error of"
          + " the analysis. Holm’s correction for the number of comparisons keeps the chance of"
          + " any false flag at about 1% or less.";

  /** Why the two may differ, in words for a report. */
  public static final String CAUSES =
      "The analysis takes all counts to be independent Poisson variables. Counts of particles are not: one molecule may be counted several times, the more so when samples are dense or spheres overlap, and an amplifying relay releases whole molecules.";

  /**
   * A pair that was tested.
   *
   * @param outcome whose results they are
   * @param analysis the analysed error
   * @param simulation the simulated one
   * @param pValue the chance of so large a difference, before Holm's correction
   */
  public record Disagreement(Outcome outcome, Result analysis, Result simulation, double pValue) {
    /** Words the two results, after the name of their detector and point. */
    public String describe(String name) {
      return "%s: simulated %s, analysed %s (p %s)"
          .formatted(
              name,
              Wording.estimate(simulation),
              Wording.estimate(analysis),
              pValue < 1e-12 ? "< 10⁻¹²" : "= " + Typeset.general(pValue, 1));
    }
  }

  /** Tests all the outcomes as one family. */
  public static Agreement of(List<Outcome> outcomes) {
    List<Disagreement> pairs = new ArrayList<>();
    for (Outcome outcome : outcomes) {
      Result analysis = outcome.analysis().orElse(null);
      Result simulation = outcome.simulation(History.GENIE).orElse(null);
      if (analysis != null && simulation != null && simulation.effort() != null) {
        double p = pValue(analysis.estimate(), simulation.estimate(), simulation.effort());
        pairs.add(new Disagreement(outcome, analysis, simulation, p));
      }
    }
    pairs.sort(Comparator.comparingDouble(Disagreement::pValue));
    int flagged = 0;
    while (flagged < pairs.size()
        && pairs.get(flagged).pValue() * (pairs.size() - flagged) <= LEVEL) {
      flagged++;
    }
    return new Agreement(pairs.size(), List.copyOf(pairs.subList(0, flagged)));
  }

  /** Tells whether an outcome is among the disagreements. */
  public boolean flags(Outcome outcome) {
    return disagreements.stream().anyMatch(pair -> pair.outcome().equals(outcome));
  }

  private static double pValue(
      Result.Estimate analysis, Result.Estimate simulation, Result.Effort effort) {
    if (effort.errors() == 0) {
      return Math.min(1, 2 * Math.exp(effort.frames() * Math.log1p(-analysis.low())));
    }
    double bits = effort.errors() / simulation.value();
    double widening = Math.max(1, excess(simulation, bits)) + excess(analysis, bits);
    double errors = effort.errors() / widening;
    double correct = Math.max(0, bits - effort.errors()) / widening;
    double p = Math.min(1, analysis.value());
    double atLeast = RegularizedBeta.value(p, errors, correct + 1);
    double atMost = correct == 0 ? 1 : RegularizedBeta.complement(p, errors + 1, correct);
    return Math.min(1, 2 * Math.min(atLeast, atMost));
  }

  /** Returns an estimate's variance over that of a binomial share of so many bits. */
  private static double excess(Result.Estimate estimate, double bits) {
    double p = estimate.value();
    double error = estimate.standardError();
    return p > 0 && p < 1 ? bits * (error / p) * (error / (1 - p)) : 0;
  }
}
