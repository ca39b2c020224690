package org.coopmc.study.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.apache.commons.numbers.gamma.Erfc;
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
 * cluster. Importance sampling counts no errors, so there the logarithms of the two estimates get a
 * normal test. Holm's procedure (1979) then keeps the chance of any false flag below {@link
 * #LEVEL}.
 *
 * @param compared how many outcomes had both results
 * @param disagreements the flagged ones, the clearest first
 */
public record Agreement(int compared, List<Disagreement> disagreements) {
  /** The chance that a report flags anything when the analysis is right. */
  public static final double LEVEL = 0.01;

  /** The test, in words for a report. */
  public static final String METHOD =
      "Each simulation with genie history is tested against its analysis by a two-sided test that"
          + " allows for errors that cluster within a frame and for the standard error of the"
          + " analysis. Holm’s correction for the number of comparisons keeps the chance of any false"
          + " alarm at about 1% or less.";

  private static final String NOT_POISSON =
      "The Poisson analysis takes all counts to be independent Poisson variables, which counts of particles are not. A passive sphere may count one molecule several times, an absorbing one never can, and an amplifying relay releases whole molecules.";

  private static final String SAME_MODEL =
      "The poisson engine draws the very counts that the analysis assumes, so the cause is rare chance or an approximation that the table’s notes name.";

  private static final String NOT_INDEPENDENT =
      "The analysis of physical counts takes different counts to be independent. They are not when one molecule is seen by two spheres or in two intervals, or when absorbing spheres compete for it.";

  /**
   * A pair that was tested.
   *
   * @param outcome whose results they are
   * @param analysis the analysed error
   * @param simulation the simulated one
   * @param pValue the chance of so large a difference, before Holm's correction
   */
  public record Disagreement(
      DetectorResults outcome, Result analysis, Result simulation, double pValue) {
    /** Words the two results, after the name of their detector and point. */
    public String describe(String name) {
      return "%s: simulated %s, analysed %s%s (p %s)"
          .formatted(
              name,
              Wording.estimate(simulation),
              Wording.estimate(analysis),
              analysis.hasPhysicalCounts() ? " with physical counts" : "",
              pValue < 1e-12 ? "< 10⁻¹²" : "= " + Typeset.general(pValue, 1));
    }
  }

  /** Tests all the outcomes as one family, each against the analysis that fits its engine. */
  public static Agreement of(List<DetectorResults> outcomes) {
    return of(outcomes, DetectorResults::analysisFor);
  }

  /** Tests all the outcomes as one family, each against its Poisson analysis. */
  public static Agreement withPoisson(List<DetectorResults> outcomes) {
    return of(outcomes, (outcome, simulation) -> outcome.poisson());
  }

  private static Agreement of(
      List<DetectorResults> outcomes,
      BiFunction<DetectorResults, Result, Optional<Result>> analysisFor) {
    List<Disagreement> pairs = new ArrayList<>();
    for (DetectorResults outcome : outcomes) {
      Result simulation = outcome.simulation(History.GENIE).orElse(null);
      Result.Effort effort = simulation == null ? null : simulation.effort();
      if (simulation == null || effort == null) {
        continue;
      }
      Result.Estimate simulated = simulation.estimate();
      // Weighted frames without an error say nothing that could be tested.
      if (simulation.isWeighted() && simulated.value() == 0) {
        continue;
      }
      analysisFor
          .apply(outcome, simulation)
          .ifPresent(
              analysis -> {
                double p =
                    simulation.isWeighted()
                        ? normalTest(analysis.estimate(), simulated)
                        : binomialTest(analysis.estimate(), simulated, effort);
                pairs.add(new Disagreement(outcome, analysis, simulation, p));
              });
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
  public boolean flags(DetectorResults outcome) {
    return disagreements.stream().anyMatch(pair -> pair.outcome().equals(outcome));
  }

  /** Says why the flagged pairs may differ. */
  public String causes() {
    return disagreements.stream().map(Agreement::cause).distinct().collect(Collectors.joining(" "));
  }

  /** Says how many comparisons differ, as in "differ in 2 of the 12 comparisons". */
  public String finding() {
    return disagreements.isEmpty()
        ? "agree in " + Wording.share(compared, compared, "comparison")
        : "differ in " + Wording.share(disagreements.size(), compared, "comparison");
  }

  private static String cause(Disagreement pair) {
    if (DetectorResults.drawsPoissonCounts(pair.simulation())) {
      return SAME_MODEL;
    }
    return pair.analysis().hasPhysicalCounts() ? NOT_INDEPENDENT : NOT_POISSON;
  }

  private static double normalTest(Result.Estimate analysis, Result.Estimate simulation) {
    if (analysis.value() == 0) {
      return simulation.low() > analysis.high() ? 0 : 1;
    }
    double spread =
        Math.hypot(
            simulation.standardError() / simulation.value(),
            analysis.standardError() / analysis.value());
    double distance = Math.abs(Math.log(simulation.value() / analysis.value()));
    return distance == 0 ? 1 : Erfc.value(distance / spread / Math.sqrt(2));
  }

  private static double binomialTest(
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
