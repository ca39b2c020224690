package org.coopmc.study.paper;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.coopmc.study.paper.Findings.Site;
import org.coopmc.study.report.DetectorResults;
import org.coopmc.study.results.Result;

/** The paper's claims about which detector is better and what helps, judged by the analysis. */
final class DetectorClaims {
  private static final List<List<String>> COUNTERPARTS =
      List.of(
          List.of("md-ml", "majority"),
          List.of("sd-ml", "sd-constant"),
          List.of("sa-ml", "sa-constant"));

  private static final String TREND =
      "For each detector, the analysed error must be lower at the end of the sweep than at its"
          + " start, and no step may clearly raise it.";

  private static final String FLOOR =
      "A decoding relay passes on one bit, so the first hop sets a floor that no better second hop can lower. An amplifying relay passes on its whole count, which pays once more samples have made the second hop reliable.";

  private final Findings findings;

  DetectorClaims(Findings findings) {
    this.findings = findings;
  }

  /** One detector's analysed error at one point. */
  private record CurvePoint(String where, Result analysis) {}

  List<Claim> all() {
    List<Site> usual = findings.sites(PaperScenario.RELAYS, PaperScenario.POSITION);
    List<Site> sampled = findings.sites(PaperScenario.SAMPLES_THREE_RELAYS);
    List<Site> allSampled =
        findings.sites(PaperScenario.SAMPLES_ONE_RELAY, PaperScenario.SAMPLES_THREE_RELAYS);
    List<Site> cooperative = cooperative(findings.sites());
    return Stream.of(
            Claim.judge(
                "md-ml beats sd-ml",
                "The ratio of their analysed errors must be below 1 for every number and position of relays, except with one relay, where they are the same detector.",
                compare(cooperative(usual), "md-ml", "sd-ml", 1)),
            Claim.judge(
                "sd-ml beats sa-ml, with the usual number of samples",
                "The ratio of their analysed errors must be below 1 for every number and position of relays.",
                compare(usual, "sd-ml", "sa-ml", 1)),
            Claim.judge(
                    "sd-ml beats sa-ml, with any number of samples",
                    "The ratio of their analysed errors must be below 1 throughout. The paper states it for one relay, and does not say how many samples it tried.",
                    compare(allSampled, "sd-ml", "sa-ml", 1))
                .map(claim -> claim.failingBecause(FLOOR)),
            Claim.judge(
                "Each ML detector beats its constant-threshold counterpart",
                "The ratio of their analysed errors must be below 1 wherever there are two relays or more.",
                COUNTERPARTS.stream()
                    .flatMap(pair -> compare(cooperative, pair.get(0), pair.get(1), 1).stream())
                    .toList()),
            Claim.judge(
                "The constant-threshold counterparts lose by less than tenfold",
                "The ratio of their analysed errors must be below 10 with three relays and any"
                    + " number of samples, which is where the paper states it.",
                COUNTERPARTS.stream()
                    .flatMap(pair -> compare(sampled, pair.get(1), pair.get(0), 10).stream())
                    .toList()),
            Claim.judge("More relays help", TREND, falling(PaperScenario.RELAYS)),
            Claim.judge(
                "More samples at the fusion centre help",
                TREND,
                falling(PaperScenario.SAMPLES_ONE_RELAY, PaperScenario.SAMPLES_THREE_RELAYS)),
            Claim.judge(
                "Moving a relay towards the transmitter helps, then hurts",
                "For each detector, the best inner position must have a lower analysed error than"
                    + " both ends, and no step towards it may clearly raise the error.",
                dipping(PaperScenario.POSITION)))
        .flatMap(Optional::stream)
        .toList();
  }

  private static List<Check> compare(List<Site> sites, String one, String other, double limit) {
    List<Check> checks = new ArrayList<>();
    for (Site site : sites) {
      Optional<Result> above = analysis(site, one);
      Optional<Result> below = analysis(site, other);
      if (above.isPresent() && below.isPresent()) {
        String what = site.name() + ": " + one + " ÷ " + other;
        checks.add(Check.below(limit, what, Ratio.of(above.get(), below.get())));
      }
    }
    return checks;
  }

  private List<Check> falling(PaperScenario... experiments) {
    return Stream.of(experiments)
        .flatMap(this::curves)
        .flatMap(curve -> descent(curve, 0, curve.size() - 1).stream())
        .toList();
  }

  private List<Check> dipping(PaperScenario experiment) {
    List<Check> checks = new ArrayList<>();
    for (List<CurvePoint> curve : curves(experiment).filter(steps -> steps.size() > 2).toList()) {
      CurvePoint best =
          curve.subList(1, curve.size() - 1).stream()
              .min(Comparator.comparingDouble(step -> step.analysis().estimate().value()))
              .orElseThrow();
      checks.addAll(descent(curve, 0, curve.indexOf(best)));
      checks.addAll(descent(curve, curve.size() - 1, curve.indexOf(best)));
    }
    return checks;
  }

  /** Checks that the error falls on the way from one step of a curve to another. */
  private static List<Check> descent(List<CurvePoint> curve, int from, int to) {
    List<Check> checks = new ArrayList<>();
    checks.add(change(curve.get(from), curve.get(to), true));
    int direction = Integer.signum(to - from);
    for (int i = from; i != to && Math.abs(to - from) > 1; i += direction) {
      checks.add(change(curve.get(i), curve.get(i + direction), false));
    }
    return checks;
  }

  private static Check change(CurvePoint from, CurvePoint to, boolean needed) {
    String what = to.analysis().detector() + ": " + to.where() + " ÷ " + from.where();
    return new Check(what, Ratio.of(to.analysis(), from.analysis()), 1, needed);
  }

  private Stream<List<CurvePoint>> curves(PaperScenario experiment) {
    List<Site> sites = findings.sites(experiment);
    return findings.rows(experiment).stream()
        .map(Result::detector)
        .distinct()
        .map(detector -> sites.stream().flatMap(site -> step(site, detector).stream()).toList())
        .filter(curve -> curve.size() > 1);
  }

  private static Optional<CurvePoint> step(Site site, String detector) {
    return analysis(site, detector).map(row -> new CurvePoint(site.name(), row));
  }

  private static Optional<Result> analysis(Site site, String detector) {
    return Optional.ofNullable(site.byDetector().get(detector)).flatMap(DetectorResults::analysis);
  }

  private static List<Site> cooperative(List<Site> sites) {
    return sites.stream().filter(site -> relays(site) > 1).toList();
  }

  private static int relays(Site site) {
    return site.byDetector()
        .values()
        .iterator()
        .next()
        .rows()
        .get(0)
        .settings()
        .allocation()
        .size();
  }
}
