package org.coopmc.study.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.coopmc.detectors.History;
import org.coopmc.study.paper.Findings.Site;
import org.coopmc.study.results.Result;

/** The paper's claims that only simulation can judge. */
final class SimulationClaims {
  private static final List<String> DECODING = List.of("md-ml", "sd-ml");
  private static final String AMPLIFYING = "sa-ml";

  /** The paper's "very small degradation", as a factor: on average, and at the worst point. */
  private static final double LITTLE = 1.25;

  private static final double LITTLE_AT_WORST = 2;

  /** With fewer errors than this, a difference of twofold could go unnoticed. */
  static final int TELLING_ERRORS = 50;

  private static final String AVERAGE =
      " The average is the geometric mean over the points with "
          + TELLING_ERRORS
          + " errors or more, and its interval comes from their scatter (Student’s t).";

  private final Findings findings;
  private final List<Site> sites;

  SimulationClaims(Findings findings) {
    this.findings = findings;
    sites = findings.sites();
  }

  List<Claim> all() {
    return Stream.of(
            Claim.judge(
                "Local history costs little",
                "The cost is the simulated error with local history over that with genie history, on the same counts. We take “little” as below 1.25 for each ML detector on average, and at no point clearly above 2."
                    + AVERAGE,
                littleCost()),
            Claim.judge(
                "Local history costs most for sa-ml",
                "The cost for md-ml, and for sd-ml, over the cost for sa-ml must be below 1 on average."
                    + AVERAGE,
                DECODING.stream().flatMap(detector -> lesserCost(detector).stream()).toList()),
            new AgreementClaim(findings).judge())
        .flatMap(Optional::stream)
        .toList();
  }

  private List<Check> littleCost() {
    List<Check> checks = new ArrayList<>();
    for (String detector : Stream.concat(DECODING.stream(), Stream.of(AMPLIFYING)).toList()) {
      List<Ratio> costs = new ArrayList<>();
      for (Site site : sites) {
        Optional<Ratio> cost = cost(site, detector);
        cost.ifPresent(costs::add);
        String what = site.name() + ": cost for " + detector;
        cost.ifPresent(known -> checks.add(Check.notAbove(LITTLE_AT_WORST, what, known)));
      }
      if (hasBothHistories(detector)) {
        checks.add(Check.below(LITTLE, "average cost for " + detector, Ratio.mean(costs)));
      }
    }
    return checks;
  }

  private Optional<Check> lesserCost(String detector) {
    if (!hasBothHistories(detector) || !hasBothHistories(AMPLIFYING)) {
      return Optional.empty();
    }
    List<Ratio> ratios =
        sites.stream()
            .map(site -> cost(site, detector).flatMap(c -> cost(site, AMPLIFYING).map(c::over)))
            .flatMap(Optional::stream)
            .toList();
    String what = "cost for " + detector + " ÷ cost for " + AMPLIFYING;
    return Optional.of(Check.below(1, what, Ratio.mean(ratios)));
  }

  private boolean hasBothHistories(String detector) {
    return sites.stream()
        .anyMatch(
            site ->
                Stream.of(History.values())
                    .allMatch(h -> simulation(site, detector, h).isPresent()));
  }

  /** Returns local over genie history, if both saw enough errors to tell. */
  private static Optional<Ratio> cost(Site site, String detector) {
    Optional<Result> genie =
        simulation(site, detector, History.GENIE).filter(SimulationClaims::telling);
    return simulation(site, detector, History.LOCAL)
        .filter(SimulationClaims::telling)
        .flatMap(local -> genie.map(row -> Ratio.of(local, row)));
  }

  private static Optional<Result> simulation(Site site, String detector, History history) {
    return Optional.ofNullable(site.byDetector().get(detector)).flatMap(o -> o.simulation(history));
  }

  static boolean telling(Result row) {
    return row.effort() != null && row.effort().errors() >= TELLING_ERRORS;
  }
}
