package org.coopmc.study.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.coopmc.study.report.Agreement;
import org.coopmc.study.report.DetectorResults;
import org.coopmc.study.report.Element;
import org.coopmc.study.report.ErrorTable;
import org.coopmc.study.report.Illustration;
import org.coopmc.study.report.Page;
import org.coopmc.study.report.Report;
import org.coopmc.study.report.Wording;
import org.coopmc.study.scenario.Scenario;

/** The report of a reproduction: the claims, then the figures and the numbers that judged them. */
final class PaperReport {
  static final String TITLE = "Reproducing Fang et al. (2019)";
  private static final String SOURCE =
      "Fang, Noel, Yang, Eckford and Kennedy, “Symbol-by-Symbol Maximum Likelihood Detection for"
          + " Cooperative Molecular Communication”, IEEE Transactions on Communications, 2019.";

  private final Map<PaperScenario, Scenario> scenarios;
  private final Findings findings;
  private final Agreement agreement;
  private final Page page;

  PaperReport(Map<PaperScenario, Scenario> scenarios, Findings findings, Page page) {
    this.scenarios = scenarios;
    this.findings = findings;
    this.page = page;
    agreement = findings.agreement();
  }

  /** Returns report.html and the figures of the experiments that were run, by path. */
  Map<String, byte[]> write(List<String> warnings, List<Claim> claims) {
    page.paragraph(
        "This page recomputes the numerical results of "
            + SOURCE
            + " The paper’s text gives no plotted values, so its claims are checked instead.");
    page.warnings(warnings);
    if (!findings.allRows().isEmpty()) {
      page.paragraph(Report.introduction(findings.allRows()));
    }
    if (!claims.isEmpty()) {
      writeClaims(claims);
    }
    scenarios.keySet().stream()
        .filter(experiment -> !findings.rows(experiment).isEmpty())
        .map(PaperScenario::figure)
        .distinct()
        .forEach(this::writeFigure);
    PaperScenario shown =
        scenarios.containsKey(PaperScenario.SAMPLES_THREE_RELAYS)
            ? PaperScenario.SAMPLES_THREE_RELAYS
            : scenarios.keySet().iterator().next();
    Report.link(page, scenario(shown), "This is " + shown.fileName() + ", before any sweep.");
    page.section("The scenarios");
    scenarios.forEach(
        (experiment, scenario) -> page.listing(experiment.fileName(), scenario.yaml()));
    return page.files();
  }

  private void writeClaims(List<Claim> claims) {
    page.section("The paper’s claims");
    page.paragraph(Claim.METHOD + " Open a claim for its evidence.");
    for (Claim claim : claims) {
      String style = "verdict " + claim.verdict().key();
      Element verdict = Element.of("span", claim.verdict().words()).set("class", style);
      Element details = Element.of("details").set("class", "claim");
      if (claim.verdict() != Verdict.HOLDS) {
        details.set("open", "");
      }
      details.add(Element.of("summary").add(verdict).text(" " + claim.statement()));
      Element evidence = Element.of("ul");
      claim.evidence().forEach(line -> evidence.line(Element.of("li", line)));
      details.add(Element.of("p", claim.reasoning())).add(evidence);
      page.add(claim.cause().isEmpty() ? details : details.add(Element.of("p", claim.cause())));
    }
  }

  private void writeFigure(PaperFigure figure) {
    switch (figure) {
      case SAMPLES -> curves("Samples at the fusion centre", figure, SweepCurves.samples(findings));
      case RELAYS -> curves("The number of relays", figure, SweepCurves.relays(findings));
      case POSITION ->
          curves(
              "The third relay’s position",
              figure,
              SweepCurves.position(findings, scenario(PaperScenario.POSITION)));
      case ALLOCATION ->
          splits(
              "Allocation between two relays", PaperScenario.ALLOCATION, AllocationFigures::curves);
      case MAP ->
          splits(
              "Allocation among three relays",
              PaperScenario.MAP,
              links -> AllocationFigures.map(links.get(0)));
    }
  }

  private void curves(String heading, PaperFigure figure, Illustration drawn) {
    page.section(heading);
    drawn.addTo(page);
    List<DetectorResults> outcomes = new ArrayList<>();
    for (PaperScenario experiment : scenarios.keySet()) {
      if (experiment.figure() == figure) {
        outcomes.addAll(findings.outcomes(experiment));
      }
    }
    ErrorTable.addTo(page, outcomes, List.of(Map.entry("Point", findings::nameOf)), agreement);
  }

  private void splits(
      String heading, PaperScenario experiment, Function<List<Splits>, Illustration> draw) {
    List<Splits> links = Splits.of(findings, experiment);
    page.section(heading);
    draw.apply(links).addTo(page);
    page.table("The best splits", AllocationFigures.table(links));
    page.paragraph(
        "results.csv has the "
            + Wording.count(links.stream().mapToLong(link -> link.grid().size()).sum(), "split")
            + " behind the figure.");
  }

  private Scenario scenario(PaperScenario experiment) {
    return Objects.requireNonNull(scenarios.get(experiment));
  }
}
