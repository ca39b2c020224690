package org.coopmc.study.report;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.coopmc.charts.Typeset;
import org.coopmc.detectors.History;
import org.coopmc.study.report.Table.Cell;
import org.coopmc.study.results.Result;

/** The numbers behind an error figure: a row for each point and detector. */
public final class OutcomeTable {
  private static final Cell NONE = Cell.of("–");

  private OutcomeTable() {}

  /**
   * Adds the table to a page, with the notes of its results under it.
   *
   * @param columns the heading of each column that tells the points apart, and how to fill it
   */
  public static void addTo(
      Page page,
      List<Outcome> outcomes,
      List<Map.Entry<String, Function<Outcome, String>>> columns,
      Agreement agreement) {
    List<String> headings = new ArrayList<>(columns.stream().map(Map.Entry::getKey).toList());
    headings.addAll(
        List.of(
            "Detector",
            "Thresholds",
            "Analysis, genie",
            "Simulation, genie",
            "Simulation, local",
            "Frames"));
    Table table = new Table(headings);
    // One row more than fits tells the table that it is cut.
    List<Outcome> shown = outcomes.subList(0, Math.min(outcomes.size(), Table.MOST_ROWS + 1));
    Ordinals<String> notes = new Ordinals<>(shown.stream().flatMap(OutcomeTable::notes));
    for (Outcome outcome : shown) {
      String marks = notes(outcome).map(note -> " " + mark(notes.of(note))).collect(joining());
      List<Cell> cells = new ArrayList<>();
      columns.forEach(column -> cells.add(Cell.of(column.getValue().apply(outcome))));
      boolean flagged = agreement.flags(outcome);
      cells.add(new Cell(outcome.detector() + marks, flagged ? "≠ disagrees" : ""));
      cells.add(thresholds(outcome.rows().get(0).settings()));
      cells.add(outcome.analysis().map(OutcomeTable::analysed).orElse(NONE));
      cells.add(outcome.simulation(History.GENIE).map(OutcomeTable::simulated).orElse(NONE));
      cells.add(outcome.simulation(History.LOCAL).map(OutcomeTable::simulated).orElse(NONE));
      cells.add(effort(outcome));
      table.row(cells, flagged);
    }
    notes.values().forEach(note -> table.note(mark(notes.of(note)) + " " + note));
    page.table("The numbers, with 95% intervals", table);
  }

  private static Cell thresholds(Result.Settings settings) {
    List<Long> relays = settings.relayThresholds();
    String atRelays =
        relays == null
            ? ""
            : "relays "
                + Wording.list(Set.copyOf(relays).size() == 1 ? relays.subList(0, 1) : relays);
    String atCentre =
        settings.fusionThreshold() == null ? "" : "fusion " + settings.fusionThreshold();
    if (atRelays.isEmpty()) {
      return atCentre.isEmpty() ? NONE : Cell.of(atCentre);
    }
    return Cell.of(atCentre.isEmpty() ? atRelays : atRelays + ", " + atCentre);
  }

  private static Cell analysed(Result row) {
    Result.Estimate estimate = row.estimate();
    return new Cell(
        Wording.estimate(row), estimate.low() == estimate.high() ? "exact" : interval(estimate));
  }

  private static Cell simulated(Result row) {
    return new Cell(
        Wording.estimate(row), row.isUpperBound() ? "no errors" : interval(row.estimate()));
  }

  private static String interval(Result.Estimate estimate) {
    return Typeset.scientific(estimate.low(), 3) + " to " + Typeset.scientific(estimate.high(), 3);
  }

  /** Both histories run on the same frames. */
  private static Cell effort(Outcome outcome) {
    List<Result.Effort> efforts =
        Stream.of(History.GENIE, History.LOCAL)
            .flatMap(history -> outcome.simulation(history).map(Result::effort).stream())
            .toList();
    String errors = efforts.stream().map(e -> Wording.count(e.errors())).collect(joining(" and "));
    return efforts.isEmpty()
        ? NONE
        : new Cell(Wording.count(efforts.get(0).frames()), errors + " errors");
  }

  private static Stream<String> notes(Outcome outcome) {
    return outcome.rows().stream().flatMap(row -> row.notes().stream()).distinct();
  }

  private static String mark(int note) {
    return "[" + (note + 1) + "]";
  }
}
