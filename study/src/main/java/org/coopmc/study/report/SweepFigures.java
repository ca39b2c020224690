package org.coopmc.study.report;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.coopmc.charts.Figure;
import org.coopmc.charts.Pen;

/**
 * The error figures of any sweep.
 *
 * <p>Without a sweep the detectors stand side by side. Otherwise the longest axis of numbers runs
 * across, each detector is a curve, and the other axes make panels. A lone detector leaves the
 * curves free for one more axis.
 */
final class SweepFigures {
  private static final int PANELS_PER_FIGURE = 6;
  private static final int MOST_PANELS = 24;
  private static final String NAME = "error";

  private SweepFigures() {}

  static List<Figure> of(List<SweptAxis> axes, List<Outcome> outcomes) {
    List<SweptAxis> rest = new ArrayList<>(axes.stream().filter(axis -> axis.size() > 1).toList());
    List<String> detectors = distinct(outcomes, Outcome::detector);
    if (rest.isEmpty()) {
      return List.of(
          new ErrorFigure(
                  Abscissa.named("", outcomes, Outcome::detector), Outcome::detector, detectors)
              .panel("", outcomes)
              .build(NAME, "The error probability of each detector."));
    }
    SweptAxis across =
        rest.stream()
            .max(Comparator.comparing(SweptAxis::isNumeric).thenComparing(SweptAxis::size))
            .orElseThrow();
    rest.remove(across);
    Optional<SweptAxis> family =
        rest.stream()
            .filter(axis -> detectors.size() == 1 && axis.size() <= Pen.DISTINCT)
            .findFirst();
    family.ifPresent(rest::remove);
    Function<Outcome, String> curveOf = o -> family.map(axis -> axis.name(o)).orElse(o.detector());
    String caption =
        "The error probability of %s against %s."
            .formatted(
                detectors.size() == 1 ? detectors.get(0) : "each detector",
                String.join(" with ", across.keys()));
    return panelled(outcomes, across.abscissa(outcomes), curveOf, rest, caption);
  }

  private static List<Figure> panelled(
      List<Outcome> outcomes,
      Abscissa x,
      Function<Outcome, String> curveOf,
      List<SweptAxis> axes,
      String caption) {
    Function<Outcome, String> title = o -> axes.stream().map(a -> a.name(o)).collect(joining(", "));
    List<List<Outcome>> panels =
        List.copyOf(
            outcomes.stream().collect(groupingBy(title, LinkedHashMap::new, toList())).values());
    List<String> curves = distinct(outcomes, curveOf);
    int shown = Math.min(panels.size(), MOST_PANELS);
    List<Figure> figures = new ArrayList<>();
    for (int first = 0; first < shown; first += PANELS_PER_FIGURE) {
      ErrorFigure figure = new ErrorFigure(x, curveOf, curves);
      StringBuilder words = new StringBuilder(caption);
      for (int i = first; i < Math.min(first + PANELS_PER_FIGURE, shown); i++) {
        Outcome sample = panels.get(i).get(0);
        String heading = axes.isEmpty() ? "" : Wording.panel(i - first, title.apply(sample));
        figure.panel(heading, panels.get(i));
        if (axes.size() > 1 || heading.contains("#")) {
          String full = axes.stream().map(axis -> axis.describe(sample)).collect(joining(", "));
          words.append(' ').append(Wording.panel(i - first, full)).append('.');
        }
      }
      if (shown < panels.size()) {
        words.append(" Only the first " + shown + " of the sweep’s ");
        words.append(Wording.count(panels.size(), "panel")).append(" are drawn.");
      }
      String name = shown > PANELS_PER_FIGURE ? NAME + "-" + (figures.size() + 1) : NAME;
      figures.add(figure.shareErrorAxis().build(name, words.toString()));
    }
    return figures;
  }

  private static List<String> distinct(List<Outcome> outcomes, Function<Outcome, String> name) {
    return outcomes.stream().map(name).distinct().toList();
  }
}
