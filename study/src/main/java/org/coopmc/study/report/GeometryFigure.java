package org.coopmc.study.report;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coopmc.channel.Link;
import org.coopmc.channel.Relay;
import org.coopmc.channel.Sphere;
import org.coopmc.channel.Vector3;
import org.coopmc.charts.Figure;
import org.coopmc.charts.Figure.LegendKey;
import org.coopmc.charts.Panel;
import org.coopmc.charts.Pen;
import org.coopmc.charts.Scale;
import org.coopmc.charts.Series;
import org.coopmc.charts.Series.Form;
import org.coopmc.charts.Series.Point;
import org.coopmc.charts.Symbol;

/** A link drawn to scale, from the side and from the end. */
final class GeometryFigure {
  private static final Pen TRANSMITTER = Pen.PLAIN.with(Symbol.STAR);
  private static final Pen RELAY = Pen.number(0);
  private static final Pen CENTRE = new Pen(0xD55E00, List.of(5, 2), Symbol.SQUARE);
  private static final int SIDES = 48;

  /** In a drawing's units: a smaller sphere gets a marker, and nearer numbers share a label. */
  private static final double SMALL = 9;

  private final Link link;
  private final Prefix unit;

  /** The metres for each unit of the drawing, the same along every axis. */
  private final double grain;

  private GeometryFigure(Link link) {
    this.link = link;
    double wide = Math.max(span(Vector3::x), span(Vector3::z)) / Panel.WIDTH;
    grain = 1.2 * Math.max(wide, span(Vector3::y) / Panel.HEIGHT);
    unit = Prefix.fitting(grain * Panel.WIDTH);
  }

  static Figure of(Link link, String remark) {
    GeometryFigure figure = new GeometryFigure(link);
    return new Figure(
        "geometry",
        "The link to scale, with its relays numbered. Circles that cross in only one view lie behind each other."
            + remark,
        List.of(
            figure.view("(a) Seen along z", "x", Vector3::x),
            figure.view("(b) Seen along x", "z", Vector3::z)),
        List.of(
            List.of(
                new LegendKey("Transmitter", TRANSMITTER, Form.OPEN),
                new LegendKey("Relay", RELAY, Form.LINE),
                new LegendKey("Fusion centre", CENTRE, Form.LINE))));
  }

  private Panel view(String title, String across, ToDoubleFunction<Vector3> coordinate) {
    List<Series> series = new ArrayList<>();
    link.relays().forEach(relay -> series.add(outline(relay.sphere(), RELAY, coordinate)));
    series.add(outline(link.fusion().sphere(), CENTRE, coordinate));
    Point source = project(link.transmitter().position(), coordinate, 0, 0);
    series.add(new Series(Form.OPEN, TRANSMITTER, List.of(source)));
    return new Panel(
        title,
        axis(across, coordinate, Panel.WIDTH),
        axis("y", Vector3::y, Panel.HEIGHT),
        Panel.WIDTH,
        series,
        numbers(coordinate));
  }

  private Series outline(Sphere sphere, Pen pen, ToDoubleFunction<Vector3> coordinate) {
    double r = sphere.radius();
    if (r < 2 * grain) {
      return new Series(Form.FILLED, pen, List.of(project(sphere.centre(), coordinate, 0, 0)));
    }
    List<Point> circle =
        IntStream.rangeClosed(0, SIDES)
            .mapToDouble(i -> 2 * Math.PI * i / SIDES)
            .mapToObj(a -> project(sphere.centre(), coordinate, r * Math.cos(a), r * Math.sin(a)))
            .toList();
    return new Series(Form.LINE, pen, circle);
  }

  /** Labels each relay, or each group of relays that lie behind one another. */
  private List<Panel.Note> numbers(ToDoubleFunction<Vector3> coordinate) {
    List<Point> places = new ArrayList<>();
    List<List<Integer>> groups = new ArrayList<>();
    double near = 2 * SMALL * unit.of(grain);
    for (int k = 0; k < link.relays().size(); k++) {
      Sphere sphere = link.relays().get(k).sphere();
      double lift = sphere.radius() < SMALL * grain ? sphere.radius() + SMALL * grain : 0;
      Point at = project(sphere.centre(), coordinate, 0, lift);
      int group =
          IntStream.range(0, places.size())
              .filter(
                  i -> Math.hypot(places.get(i).x() - at.x(), places.get(i).y() - at.y()) < near)
              .findFirst()
              .orElse(places.size());
      if (group == places.size()) {
        places.add(at);
        groups.add(new ArrayList<>());
      }
      groups.get(group).add(k + 1);
    }
    return IntStream.range(0, places.size())
        .mapToObj(i -> new Panel.Note(label(groups.get(i)), places.get(i).x(), places.get(i).y()))
        .toList();
  }

  private static String label(List<Integer> relays) {
    return relays.size() > 2 ? relays.get(0) + "…" : Wording.list(relays);
  }

  private Point project(Vector3 at, ToDoubleFunction<Vector3> coordinate, double right, double up) {
    return Point.of(unit.of(coordinate.applyAsDouble(at) + right), unit.of(at.y() + up));
  }

  private Scale axis(String name, ToDoubleFunction<Vector3> coordinate, int length) {
    DoubleSummaryStatistics extent = extent(coordinate);
    double middle = (extent.getMin() + extent.getMax()) / 2;
    double half = grain * length / 2;
    String title = name + " (" + unit.symbol() + "m)";
    return Scale.between(title, unit.of(middle - half), unit.of(middle + half), false);
  }

  private double span(ToDoubleFunction<Vector3> coordinate) {
    DoubleSummaryStatistics extent = extent(coordinate);
    return extent.getMax() - extent.getMin();
  }

  private DoubleSummaryStatistics extent(ToDoubleFunction<Vector3> coordinate) {
    DoubleSummaryStatistics extent =
        Stream.concat(link.relays().stream().map(Relay::sphere), Stream.of(link.fusion().sphere()))
            .flatMapToDouble(
                sphere -> {
                  double centre = coordinate.applyAsDouble(sphere.centre());
                  return DoubleStream.of(centre - sphere.radius(), centre + sphere.radius());
                })
            .summaryStatistics();
    extent.accept(coordinate.applyAsDouble(link.transmitter().position()));
    return extent;
  }
}
