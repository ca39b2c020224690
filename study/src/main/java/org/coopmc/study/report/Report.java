package org.coopmc.study.report;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.coopmc.study.results.Result;
import org.coopmc.study.scenario.Scenario;

/** The report of a study: its figures, its tables and the link that they describe. */
public final class Report {
  private static final int MOST_DISAGREEMENTS = 20;

  private Report() {}

  /**
   * Returns report.html and the figures, by their paths within the study's folder. The same
   * arguments give the same bytes; only the PNG files depend on the machine's fonts, and without
   * any they are left out with a warning.
   *
   * @param results rows for the points of the scenario's sweep; some may be missing
   */
  public static Map<String, byte[]> render(
      Scenario scenario, List<Result> results, long seed, String version) {
    Page page = new Page(scenario.title().orElse("A cooperative molecular link"), seed, version);
    List<Outcome> outcomes = Outcome.of(results);
    if (outcomes.isEmpty()) {
      page.warning("There are no results yet.");
    } else {
      errors(page, scenario.sweep().axes().stream().map(SweptAxis::new).toList(), outcomes);
    }
    page.section("The link");
    scenario.sweep().warnings().forEach(warning -> page.warning("Warning: " + warning + "."));
    boolean swept = !scenario.sweep().axes().isEmpty();
    link(page, scenario, swept ? " This is the scenario before the sweep changes it." : "");
    page.section("The scenario");
    page.listing("Every value used, as a scenario file", scenario.yaml());
    return page.files();
  }

  /**
   * Adds the drawings of a scenario's geometry and impulse responses.
   *
   * @param remark what their captions end with
   */
  public static void link(Page page, Scenario scenario, String remark) {
    scenario
        .channel()
        .geometry()
        .ifPresentOrElse(
            link -> page.figure(GeometryFigure.of(link, remark)),
            () -> page.paragraph("The scenario uses measured responses, so no geometry is drawn."));
    page.figure(ResponseFigure.of(scenario.channel(), remark));
  }

  /** Says how the simulations were made and what the two histories are. */
  public static String introduction(List<Result> results) {
    List<String> engines =
        results.stream()
            .map(Result::method)
            .filter(m -> !m.equals(Result.ANALYSIS))
            .distinct()
            .toList();
    return "With genie history a detector is told the true past; with local history it relies on its"
        + " own decisions. The analysis is of the count model."
        + (engines.isEmpty()
            ? ""
            : " The simulation used the " + Wording.list(engines) + " engine.");
  }

  private static void errors(Page page, List<SweptAxis> axes, List<Outcome> outcomes) {
    Agreement agreement = Agreement.of(outcomes);
    page.section("Error probability");
    page.paragraph(introduction(outcomes.stream().flatMap(o -> o.rows().stream()).toList()));
    SweepFigures.of(axes, outcomes).forEach(page::figure);
    List<Map.Entry<String, Function<Outcome, String>>> columns =
        axes.stream().flatMap(axis -> axis.keys().stream()).map(Report::column).toList();
    OutcomeTable.addTo(page, outcomes, columns, agreement);
    if (agreement.compared() > 0) {
      page.section("Simulation against analysis");
      agreement(page, agreement);
    }
  }

  private static Map.Entry<String, Function<Outcome, String>> column(String key) {
    return Map.entry(key, outcome -> Wording.value(outcome.value(key)));
  }

  private static void agreement(Page page, Agreement agreement) {
    String of = " of " + Wording.count(agreement.compared(), "comparison");
    int flagged = agreement.disagreements().size();
    if (flagged == 0) {
      page.paragraph("Simulation and analysis differ beyond their errors in none" + of + ".");
    } else {
      page.warning(
          "Simulation and analysis disagree beyond their errors in "
              + Wording.count(flagged)
              + of
              + (flagged > MOST_DISAGREEMENTS ? "; these are the clearest." : "."));
      page.list(
          agreement.disagreements().stream()
              .limit(MOST_DISAGREEMENTS)
              .map(pair -> pair.describe(pair.outcome().describe()))
              .toList());
      page.paragraph(Agreement.CAUSES);
    }
    page.paragraph(Agreement.METHOD);
  }
}
