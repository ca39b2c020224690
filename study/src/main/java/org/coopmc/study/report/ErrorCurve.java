package org.coopmc.study.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.coopmc.charts.Pen;
import org.coopmc.charts.Scale;
import org.coopmc.charts.Series;
import org.coopmc.charts.Series.Form;
import org.coopmc.charts.Series.Point;
import org.coopmc.detectors.History;
import org.coopmc.study.results.Result;

/** The outcomes that share a pen: analysis as a line, simulation as markers with intervals. */
final class ErrorCurve {
  /** The most points of one curve that get markers. */
  static final int MOST_MARKERS = 40;

  /** The most points that one line joins. */
  static final int MOST_VERTICES = 400;

  private final List<Outcome> outcomes;
  private final Abscissa x;
  private final Pen pen;
  private final double shift;
  private final double reach;

  /**
   * Makes one of a panel's curves.
   *
   * @param slot its number in the panel, from 0
   * @param slots how many curves share each place of an axis of names
   */
  ErrorCurve(List<Outcome> outcomes, Abscissa x, Pen pen, int slot, int slots) {
    this.outcomes = outcomes.stream().sorted(Comparator.comparingDouble(x.place())).toList();
    this.x = x;
    this.pen = pen;
    double share = x.continuous() ? 0 : 0.8 / slots;
    shift = share * (slot - (slots - 1) / 2.0);
    reach = 0.45 * share;
  }

  /** Returns the curve's layers that have something to show. */
  List<Series> series() {
    boolean historyMatters = !historiesAgree(outcomes);
    double apart = historyMatters ? 0.4 * reach : 0;
    List<Point> genie = new ArrayList<>();
    List<Point> local = new ArrayList<>();
    List<Point> bounds = new ArrayList<>();
    for (Outcome outcome : thin(outcomes, MOST_MARKERS)) {
      double place = place(outcome);
      outcome
          .simulation(History.GENIE)
          .filter(row -> historyMatters)
          .ifPresent(row -> mark(row, place - apart, genie, bounds));
      outcome.simulation(History.LOCAL).ifPresent(row -> mark(row, place + apart, local, bounds));
    }
    return List.of(
            new Series(Form.LINE, pen, line()),
            new Series(Form.OPEN, pen, genie),
            new Series(Form.FILLED, pen, local),
            new Series(Form.BOUND, pen, bounds))
        .stream()
        .filter(series -> series.points().stream().anyMatch(point -> !point.equals(Point.GAP)))
        .toList();
  }

  /** Tells whether both histories counted the same errors throughout, so that one tells it all. */
  static boolean historiesAgree(List<Outcome> outcomes) {
    return outcomes.stream()
        .allMatch(o -> estimate(o, History.GENIE).equals(estimate(o, History.LOCAL)));
  }

  /** Returns at most so many items, evenly spaced, the first and the last among them. */
  static <T> List<T> thin(List<T> items, int most) {
    return items.size() <= most
        ? items
        : IntStream.range(0, most)
            .mapToObj(i -> items.get((int) ((items.size() - 1L) * i / (most - 1))))
            .toList();
  }

  private List<Point> line() {
    List<Outcome> vertices = thin(outcomes, MOST_VERTICES);
    List<Point> line = new ArrayList<>();
    for (int i = 0; i < vertices.size(); i++) {
      double place = place(vertices.get(i));
      double error = analysed(vertices, i);
      if (error < Scale.SMALLEST) {
        line.add(Point.GAP);
      } else if (x.continuous()
          && Math.max(analysed(vertices, i - 1), analysed(vertices, i + 1)) >= Scale.SMALLEST) {
        line.add(Point.of(place, error));
      } else {
        // A value with no neighbour to join is a short level line.
        double half = x.continuous() ? stub(place) : reach;
        line.addAll(List.of(Point.of(place - half, error), Point.of(place + half, error)));
        line.add(Point.GAP);
      }
    }
    return line;
  }

  private double stub(double place) {
    Scale scale = x.scale();
    return scale.logarithmic() ? 0.08 * place : 0.03 * (scale.max() - scale.min());
  }

  private double place(Outcome outcome) {
    return x.place().applyAsDouble(outcome) + shift;
  }

  private static double analysed(List<Outcome> vertices, int index) {
    return index < 0 || index == vertices.size()
        ? 0
        : vertices.get(index).analysis().map(row -> row.estimate().value()).orElse(0.0);
  }

  private static Optional<Result.Estimate> estimate(Outcome outcome, History history) {
    return outcome.simulation(history).map(Result::estimate);
  }

  private static void mark(Result row, double place, List<Point> markers, List<Point> bounds) {
    Result.Estimate estimate = row.estimate();
    if (row.isUpperBound()) {
      bounds.add(Point.of(place, estimate.high()));
    } else {
      markers.add(new Point(place, estimate.value(), estimate.low(), estimate.high()));
    }
  }
}
