package org.coopmc.study.report;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.coopmc.charts.Figure;
import org.coopmc.charts.Figure.LegendKey;
import org.coopmc.charts.Panel;
import org.coopmc.charts.Pen;
import org.coopmc.charts.Scale;
import org.coopmc.charts.Series;
import org.coopmc.charts.Series.Form;
import org.coopmc.detectors.History;

/** Builds a figure of error probabilities, a panel at a time. */
public final class ErrorFigure {
  /** The title of every axis of errors. */
  public static final String ERROR = "Error probability";

  private final Abscissa x;
  private final Function<Outcome, String> curveOf;
  private final Ordinals<String> curves;
  private final List<Panel> panels = new ArrayList<>();
  private final Map<String, Set<Form>> drawn;
  private final Set<String> remarks = new TreeSet<>();
  private boolean curvesShareNames;

  /**
   * Starts a figure.
   *
   * @param curveOf names the curve that an outcome belongs to
   * @param curves every such name; its place in this list picks its pen
   */
  public ErrorFigure(Abscissa x, Function<Outcome, String> curveOf, List<String> curves) {
    this.x = x;
    this.curveOf = curveOf;
    this.curves = new Ordinals<>(curves.stream());
    drawn = new TreeMap<>(Comparator.comparingInt(this.curves::of));
  }

  /** Adds a panel whose error axis fits its own outcomes. */
  public ErrorFigure panel(String title, List<Outcome> outcomes) {
    Map<String, List<Outcome>> byCurve =
        outcomes.stream().collect(groupingBy(curveOf, LinkedHashMap::new, toList()));
    // When each curve has a place of its own, the axis names it, and it needs no key or shift.
    boolean shared = outcomes.stream().mapToDouble(x.place()).distinct().count() < outcomes.size();
    curvesShareNames |= shared;
    List<Series> series = new ArrayList<>();
    int slot = 0;
    for (Map.Entry<String, List<Outcome>> curve : byCurve.entrySet()) {
      Pen pen = pen(curve.getKey());
      int slots = shared ? byCurve.size() : 1;
      for (Series layer :
          new ErrorCurve(curve.getValue(), x, pen, slot++ % slots, slots).series()) {
        series.add(layer);
        drawn.computeIfAbsent(curve.getKey(), name -> EnumSet.noneOf(Form.class)).add(layer.form());
      }
      remark(curve.getValue());
    }
    panels.add(new Panel(title, x.scale(), errorAxis(series), series));
    return this;
  }

  /** Gives the panels so far one error axis, so that they can be compared by eye. */
  public ErrorFigure shareErrorAxis() {
    Scale y = errorAxis(allSeries());
    panels.replaceAll(panel -> new Panel(panel.title(), panel.x(), y, panel.series()));
    return this;
  }

  /** Returns the figure, its caption followed by what a reader needs to know about its marks. */
  public Figure build(String name, String caption) {
    Set<Form> forms = EnumSet.noneOf(Form.class);
    drawn.values().forEach(forms::addAll);
    List<String> sentences = new ArrayList<>(List.of(caption));
    if (forms.contains(Form.OPEN) || forms.contains(Form.FILLED)) {
      sentences.add("Bars are 95% intervals.");
    }
    sentences.addAll(remarks);
    List<LegendKey> names = new ArrayList<>();
    if (x.continuous() || curvesShareNames) {
      drawn.forEach((curve, layers) -> names.add(curveKey(curve, layers)));
    }
    return new Figure(
        name, String.join(" ", sentences), List.copyOf(panels), List.of(names, formKeys(forms)));
  }

  /** Returns a logarithmic axis that holds the points of some series, with their intervals. */
  public static Scale errorAxis(List<Series> series) {
    DoubleSummaryStatistics range =
        series.stream()
            .flatMapToDouble(s -> s.points().stream().flatMapToDouble(p -> extent(s.form(), p)))
            .filter(value -> value >= Scale.SMALLEST)
            .summaryStatistics();
    if (range.getCount() == 0) {
      return Scale.decades(ERROR, 1e-3, 1);
    }
    double decades = Math.log10(range.getMax() / range.getMin());
    boolean arrows = series.stream().anyMatch(s -> s.form() == Form.BOUND);
    double low = range.getMin() / (arrows ? Math.pow(10, 0.03 * decades) : 1);
    return Scale.logarithmic(ERROR, low, range.getMax());
  }

  /** An interval on one error reaches far down, and would squeeze the data if shown whole. */
  private static DoubleStream extent(Form form, Series.Point point) {
    double low = form == Form.BOUND ? point.y() / 1.2 : Math.max(point.low(), point.y() / 5);
    return DoubleStream.of(low, point.y(), point.high());
  }

  private void remark(List<Outcome> curve) {
    if (ErrorCurve.historiesAgree(curve) && curve.get(0).simulation(History.LOCAL).isPresent()) {
      remarks.add("A detector with the same errors under both histories has filled markers only.");
    }
    if (curve.size() > ErrorCurve.MOST_MARKERS) {
      remarks.add(
          "Markers are drawn at "
              + ErrorCurve.MOST_MARKERS
              + " evenly spaced points of a curve, and lines through at most "
              + ErrorCurve.MOST_VERTICES
              + ".");
    }
    if (curve.stream()
        .flatMap(outcome -> outcome.analysis().stream())
        .anyMatch(row -> row.estimate().value() < Scale.SMALLEST)) {
      remarks.add(
          "An analysed error of 0, or below 10⁻³⁰⁵, has no place on the axis and is left out.");
    }
  }

  private LegendKey curveKey(String curve, Set<Form> layers) {
    Form marker = layers.contains(Form.OPEN) ? Form.OPEN : Form.FILLED;
    return new LegendKey(
        curve,
        pen(curve),
        layers.contains(Form.LINE) ? List.of(Form.LINE, marker) : List.of(marker));
  }

  private static List<LegendKey> formKeys(Set<Form> forms) {
    return List.of(
            new LegendKey("Analysis, genie", Pen.PLAIN, Form.LINE),
            new LegendKey("Simulation, genie", Pen.PLAIN, Form.OPEN),
            new LegendKey("Simulation, local", Pen.PLAIN, Form.FILLED),
            new LegendKey("No errors: 95% bound", Pen.PLAIN, Form.BOUND))
        .stream()
        .filter(key -> forms.containsAll(key.forms()))
        .toList();
  }

  /** Level lines are too short for dashes, and curves that the axis names need no symbols. */
  private Pen pen(String curve) {
    Pen pen = Pen.number(curves.of(curve));
    if (x.continuous()) {
      return pen;
    }
    return curvesShareNames ? Pen.solid(pen.rgb()).with(pen.symbol()) : Pen.solid(pen.rgb());
  }

  private List<Series> allSeries() {
    return panels.stream().flatMap(panel -> panel.series().stream()).toList();
  }
}
