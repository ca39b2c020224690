package org.coopmc.study.paper;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.coopmc.charts.Contours.Vertex;
import org.coopmc.charts.Figure;
import org.coopmc.charts.Figure.LegendKey;
import org.coopmc.charts.Panel;
import org.coopmc.charts.Pen;
import org.coopmc.charts.Scale;
import org.coopmc.charts.Series;
import org.coopmc.charts.Series.Form;
import org.coopmc.charts.Series.Point;
import org.coopmc.charts.Shading;
import org.coopmc.charts.Symbol;
import org.coopmc.charts.Typeset;
import org.coopmc.study.report.ErrorFigure;
import org.coopmc.study.report.Table;
import org.coopmc.study.report.Wording;
import org.coopmc.study.results.Result;

/** The error against the split of the budget, with the answers of both solvers marked. */
final class AllocationFigures {
  private static final Pen CURVE = Pen.number(0);
  private static final Pen GLOBAL = Pen.solid(0xB34700).with(Symbol.DIAMOND);
  private static final Pen EXHAUSTIVE = Pen.PLAIN;
  private static final LegendKey GLOBAL_KEY = new LegendKey("GlobalSearch", GLOBAL, Form.RING);
  private static final LegendKey EXHAUSTIVE_KEY =
      new LegendKey("Exhaustive search", EXHAUSTIVE, Form.FILLED);
  private static final String SYMBOL =
      "The analysed error of sd-ml for the symbol after the bits " + Splits.BITS;

  private AllocationFigures() {}

  /** Draws a panel for each link of two relays. */
  static Figure curves(List<Splits> links) {
    Function<Result, Point> place = row -> Point.of(Splits.share(row, 0), drawable(row));
    List<Panel> panels = new ArrayList<>();
    for (Splits link : links) {
      List<Series> series = new ArrayList<>();
      series.add(new Series(Form.LINE, CURVE, link.grid().stream().map(place).toList()));
      series.addAll(answers(link, place));
      panels.add(
          new Panel(
              Wording.panel(panels.size(), "R" + link.name().substring(1)),
              molecules(1, link),
              ErrorFigure.errorAxis(series),
              series));
    }
    return new Figure(
        PaperFigure.ALLOCATION.shortName(),
        SYMBOL + ", against the first relay’s share of the budget. Relay 2 gets the rest.",
        panels,
        List.of(
            List.of(
                new LegendKey("Analysis, genie", CURVE, Form.LINE), GLOBAL_KEY, EXHAUSTIVE_KEY)));
  }

  /** Draws the triangle of all splits among three relays, beside its colour bar. */
  static Figure map(Splits link) {
    Shading shading = new Shading(ErrorFigure.ERROR, triangles(link.grid()));
    List<Series> series = new ArrayList<>(shading.bands());
    series.addAll(answers(link, row -> Point.of(Splits.share(row, 0), Splits.share(row, 1))));
    Panel map =
        new Panel("", molecules(1, link), molecules(2, link), Panel.HEIGHT, series, List.of());
    return new Figure(
        PaperFigure.MAP.shortName(),
        SYMBOL
            + ", over all splits of the budget among three relays. Relay 3 gets the rest. The"
            + " contours are interpolated between the splits of a grid.",
        List.of(map, shading.bar()),
        List.of(List.of(GLOBAL_KEY, EXHAUSTIVE_KEY)));
  }

  /** Tabulates both solvers' answers. */
  static Table table(List<Splits> links) {
    Table table = new Table(List.of("Link", "Relay thresholds", "Solver", "Molecules", "Error"));
    for (Splits link : links) {
      table.row(cells(link, GLOBAL_KEY, link.global()));
      table.row(cells(link, EXHAUSTIVE_KEY, link.exhaustive()));
    }
    return table;
  }

  private static String[] cells(Splits link, LegendKey solver, Result row) {
    List<Long> thresholds = row.settings().relayThresholds();
    return new String[] {
      link.name(),
      thresholds == null ? "" : Wording.list(thresholds),
      solver.label(),
      Wording.list(row.settings().allocation()),
      Typeset.scientific(row.estimate().value(), 5)
    };
  }

  private static List<Series> answers(Splits link, Function<Result, Point> place) {
    return List.of(
        new Series(Form.RING, GLOBAL, List.of(place.apply(link.global()))),
        new Series(Form.FILLED, EXHAUSTIVE, List.of(place.apply(link.exhaustive()))));
  }

  /** An error that underflows is drawn at the foot of a logarithmic axis. */
  private static double drawable(Result row) {
    return Math.max(row.estimate().value(), Scale.SMALLEST);
  }

  private static Scale molecules(int relay, Splits link) {
    return Scale.linear("Molecules for relay " + relay, 0, (double) link.budget(), true);
  }

  /** Cuts each square of the grid in two, leaving out the halves beyond the budget. */
  private static List<List<Vertex>> triangles(List<Result> grid) {
    List<Integer> steps =
        grid.stream().map(row -> Splits.share(row, 0)).distinct().sorted().toList();
    Map<List<Integer>, Vertex> corners = new HashMap<>();
    for (Result row : grid) {
      int first = Splits.share(row, 0);
      int second = Splits.share(row, 1);
      corners.put(
          List.of(steps.indexOf(first), steps.indexOf(second)),
          new Vertex(first, second, Math.log10(drawable(row))));
    }
    List<List<Vertex>> triangles = new ArrayList<>();
    for (int i = 0; i < steps.size(); i++) {
      for (int j = 0; j < steps.size(); j++) {
        List<Integer> right = List.of(i + 1, j);
        List<Integer> up = List.of(i, j + 1);
        Stream.of(List.of(List.of(i, j), right, up), List.of(right, List.of(i + 1, j + 1), up))
            .filter(corners.keySet()::containsAll)
            .forEach(triangle -> triangles.add(triangle.stream().map(corners::get).toList()));
      }
    }
    return triangles;
  }
}
