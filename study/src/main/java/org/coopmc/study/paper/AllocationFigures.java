package org.coopmc.study.paper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.coopmc.charts.Figure;
import org.coopmc.charts.Panel;
import org.coopmc.charts.Pen;
import org.coopmc.charts.Scale;
import org.coopmc.charts.Series;
import org.coopmc.charts.Symbol;
import org.coopmc.charts.Typeset;
import org.coopmc.study.report.ErrorFigure;
import org.coopmc.study.report.HtmlTable;
import org.coopmc.study.report.Illustration;
import org.coopmc.study.report.Wording;
import org.coopmc.study.results.Result;

/** The error against the split of the budget, with the answers of both solvers marked. */
final class AllocationFigures {
  private static final Pen GLOBAL_PEN = Pen.solid(0xB34700).withSymbol(Symbol.DIAMOND);
  private static final String GLOBAL = "GlobalSearch";
  private static final String EXHAUSTIVE = "Exhaustive search";
  private static final String SYMBOL =
      "The analysed error of SD-ML for the symbol after the bits " + Splits.BITS;

  private AllocationFigures() {}

  /** Draws a panel for each link of two relays. */
  static Illustration curves(List<Splits> links) {
    List<Panel> panels = new ArrayList<>();
    for (Splits link : links) {
      double[] errors = link.grid().stream().mapToDouble(AllocationFigures::drawable).toArray();
      List<Series> series = new ArrayList<>();
      series.add(Series.line(Pen.number(0), shares(link.grid()), errors).named("Analysis, genie"));
      series.addAll(answers(link, AllocationFigures::drawable));
      panels.add(
          Panel.of(molecules(1), Scale.logarithmic(ErrorFigure.ERROR), series)
              .withTitle(Wording.capitalised(link.name())));
    }
    return new Illustration(
        PaperFigure.ALLOCATION.shortName(),
        SYMBOL + ", against the first relay’s share of the budget. Relay 2 gets the rest.",
        Figure.of(panels));
  }

  /** Draws the triangle of all splits among three relays. */
  static Illustration map(Splits link) {
    double[] steps = Arrays.stream(shares(link.grid())).distinct().sorted().toArray();
    double[][] errors = new double[steps.length][steps.length];
    Arrays.stream(errors).forEach(column -> Arrays.fill(column, Double.NaN));
    for (Result row : link.grid()) {
      int first = Arrays.binarySearch(steps, Splits.share(row, 0));
      errors[first][Arrays.binarySearch(steps, Splits.share(row, 1))] = row.estimate().value();
    }
    Panel map =
        Panel.of(molecules(1), molecules(2), answers(link, row -> Splits.share(row, 1)))
            .withContours(ErrorFigure.ERROR, steps, steps, errors);
    return new Illustration(
        PaperFigure.MAP.shortName(),
        SYMBOL
            + ", over all splits of the budget among three relays. Relay 3 gets the rest. The"
            + " contours are interpolated between the splits of a grid.",
        Figure.of(List.of(map)));
  }

  /** Tabulates both solvers' answers. */
  static HtmlTable table(List<Splits> links) {
    HtmlTable table =
        new HtmlTable(List.of("Link", "Relay thresholds", "Solver", "Molecules", "Error"));
    for (Splits link : links) {
      table.row(cells(link, GLOBAL, link.global()));
      table.row(cells(link, EXHAUSTIVE, link.exhaustive()));
    }
    return table;
  }

  private static String[] cells(Splits link, String solver, Result row) {
    List<Long> thresholds = row.settings().relayThresholds();
    return new String[] {
      link.name(),
      thresholds == null ? "" : Wording.list(thresholds),
      solver,
      Wording.list(row.settings().allocation()),
      Typeset.scientific(row.estimate().value(), 5)
    };
  }

  private static List<Series> answers(Splits link, ToDoubleFunction<Result> height) {
    double[] global = {height.applyAsDouble(link.global())};
    double[] best = {height.applyAsDouble(link.exhaustive())};
    return List.of(
        Series.rings(GLOBAL_PEN, shares(List.of(link.global())), global).named(GLOBAL),
        Series.filled(Pen.PLAIN, shares(List.of(link.exhaustive())), best).named(EXHAUSTIVE));
  }

  /** Returns the first relay's molecules in each row. */
  private static double[] shares(List<Result> rows) {
    return rows.stream().mapToDouble(row -> Splits.share(row, 0)).toArray();
  }

  /** An error that underflows is drawn at the foot of a logarithmic axis. */
  private static double drawable(Result row) {
    return Math.max(row.estimate().value(), Scale.SMALLEST);
  }

  private static Scale molecules(int relay) {
    return Scale.whole("Molecules for relay " + relay);
  }
}
