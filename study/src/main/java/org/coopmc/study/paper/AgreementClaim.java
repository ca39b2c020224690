package org.coopmc.study.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.coopmc.detectors.History;
import org.coopmc.study.paper.Findings.Site;
import org.coopmc.study.report.Agreement;
import org.coopmc.study.report.Agreement.Disagreement;
import org.coopmc.study.report.DetectorResults;
import org.coopmc.study.report.Wording;
import org.coopmc.study.results.Result;

/**
 * The paper's claim that simulation agrees with its analysis, and what physical counts make of it.
 */
final class AgreementClaim {
  private final Findings findings;
  private final Agreement agreement;

  AgreementClaim(Findings findings) {
    this.findings = findings;
    agreement = findings.agreement();
  }

  /** Returns the claim, unless nothing was both simulated and analysed with Poisson counts. */
  Optional<Claim> judge() {
    if (agreement.compared() == 0) {
      return Optional.empty();
    }
    List<String> evidence = new ArrayList<>();
    for (Disagreement pair : agreement.disagreements()) {
      DetectorResults outcome = pair.outcome();
      evidence.add(pair.describe(findings.nameOf(outcome) + ", " + outcome.detector()));
    }
    long vague = vagueSimulations();
    Verdict verdict = evidence.isEmpty() ? Verdict.HOLDS : Verdict.FAILS;
    String finding = "Simulation and the paper’s Poisson analysis " + agreement.finding();
    if (evidence.isEmpty() && vague > 0) {
      verdict = Verdict.UNDECIDED;
      finding =
          "No difference shows, but there were under %s errors in %s"
              .formatted(
                  SimulationClaims.TELLING_ERRORS,
                  Wording.share(vague, agreement.compared(), "comparison"));
    }
    String reasoning =
        Agreement.METHOD + averages() + " " + finding + (evidence.isEmpty() ? "." : ":");
    return Optional.of(
        new Claim("Simulation agrees with analysis", verdict, reasoning, Claim.abridged(evidence))
            .failingBecause(agreement.causes() + explanation()));
  }

  /**
   * Says whether the true law of a count accounts for the differences from the Poisson analysis.
   */
  private String explanation() {
    List<Disagreement> pairs = agreement.disagreements();
    if (pairs.stream().noneMatch(AgreementClaim::hasPhysicalAlternative)) {
      return "";
    }
    Agreement fitting = Agreement.of(findings.outcomes());
    long explained = pairs.stream().filter(pair -> !fitting.flags(pair.outcome())).count();
    String answer =
        explained == 0
            ? "But the analysis of physical counts explains none of the differences."
            : "The analysis of physical counts explains %s."
                .formatted(Wording.share(explained, pairs.size(), "difference"));
    return " %s With it, simulation and analysis %s.".formatted(answer, fitting.finding());
  }

  /** Words how far the simulations lie from each analysis, if there are enough of them to tell. */
  private String averages() {
    List<String> parts =
        Stream.of(
                average("Poisson", DetectorResults::poisson),
                average("physical", DetectorResults::physical))
            .flatMap(Optional::stream)
            .toList();
    return parts.isEmpty()
        ? ""
        : " On average over the points, the simulated error is " + Wording.series(parts) + ".";
  }

  /**
   * Words the geometric mean of simulation over an analysis. The detectors at a point may share
   * their frames, so each point counts once.
   */
  private Optional<String> average(
      String model, Function<DetectorResults, Optional<Result>> analysis) {
    List<Ratio> points = new ArrayList<>();
    for (Site site : findings.sites()) {
      site.byDetector().values().stream()
          .flatMap(
              outcome ->
                  outcome
                      .simulation(History.GENIE)
                      .filter(SimulationClaims::telling)
                      .flatMap(row -> analysis.apply(outcome).map(other -> Ratio.of(row, other)))
                      .stream())
          .filter(Ratio::isKnown)
          .mapToDouble(Ratio::log)
          .average()
          .ifPresent(log -> points.add(new Ratio(log, 0)));
    }
    return Optional.of(Ratio.mean(points))
        .filter(Ratio::isKnown)
        .map(mean -> mean.describe(0.025) + " times that of the " + model + " analysis");
  }

  private long vagueSimulations() {
    return findings.outcomes().stream()
        .filter(outcome -> outcome.poisson().isPresent())
        .flatMap(outcome -> outcome.simulation(History.GENIE).stream())
        .filter(row -> !SimulationClaims.telling(row))
        .count();
  }

  private static boolean hasPhysicalAlternative(Disagreement pair) {
    return pair.outcome()
        .analysisFor(pair.simulation())
        .filter(Result::hasPhysicalCounts)
        .isPresent();
  }
}
