package org.coopmc.study.paper;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.coopmc.channel.Link;
import org.coopmc.charts.Scale;
import org.coopmc.study.report.DetectorNames;
import org.coopmc.study.report.DetectorResults;
import org.coopmc.study.report.ErrorFigure;
import org.coopmc.study.report.HorizontalAxis;
import org.coopmc.study.report.Illustration;
import org.coopmc.study.results.Result;
import org.coopmc.study.scenario.Scenario;
import org.coopmc.study.scenario.Sweep;

/** The paper's three figures of the average error, with its choice of panels. */
final class SweepCurves {
  /** A detector keeps its pen from figure to figure. */
  private static final List<String> PENS =
      List.of("md-ml", "sd-ml", "sa-ml", "sa-threshold", "majority", "sd-constant", "sa-constant");

  private static final String THRESHOLDS =
      ". Each detector has its own thresholds, given in the table.";

  /**
   * A physical curve is drawn if it is somewhere this many times above or below the Poisson one.
   */
  private static final double DIFFERENT = 1.1;

  private SweepCurves() {}

  /** The outcomes of one panel. */
  private record Part(String title, List<DetectorResults> outcomes) {
    Part(String title, List<DetectorResults> outcomes, String... detectors) {
      this(
          title, outcomes.stream().filter(o -> List.of(detectors).contains(o.detector())).toList());
    }
  }

  static Illustration samples(Findings findings) {
    List<DetectorResults> three = findings.outcomes(PaperScenario.SAMPLES_THREE_RELAYS);
    return draw(
            against("Samples at the fusion centre", PaperScenario.SAMPLES_KEY),
            three,
            new Part("One relay", findings.outcomes(PaperScenario.SAMPLES_ONE_RELAY)),
            new Part("Three relays: decode, a molecule type each", three, "md-ml", "majority"),
            new Part("Three relays: decode, one type", three, "sd-ml", "sd-constant"),
            new Part("Three relays: amplify, one type", three, "sa-ml", "sa-constant"))
        .build(
            PaperFigure.SAMPLES.shortName(),
            "The error against the samples that the fusion centre takes in its report phase"
                + THRESHOLDS,
            false);
  }

  static Illustration relays(Findings findings) {
    List<DetectorResults> all = findings.outcomes(PaperScenario.RELAYS);
    return draw(
            against("Number of relays", PaperScenario.COUNT_KEY),
            all,
            new Part("One molecule type", all, "sd-ml", "sa-ml", "sd-constant", "sa-constant"),
            new Part(
                "ML detectors and the majority rule", all, "md-ml", "sd-ml", "sa-ml", "majority"))
        .build(
            PaperFigure.RELAYS.shortName(),
            "The error against the number of relays that share one budget" + THRESHOLDS,
            true);
  }

  static Illustration position(Findings findings, Scenario scenario) {
    Map<Map<String, JsonNode>, Double> micrometres = new HashMap<>();
    for (Sweep.Point point : scenario.sweep().points()) {
      Link link = point.scenario().link();
      double distance =
          link.relays().get(2).sphere().centre().distance(link.transmitter().position());
      micrometres.put(point.values(), 1e6 * distance);
    }
    List<DetectorResults> all = findings.outcomes(PaperScenario.POSITION);
    HorizontalAxis x =
        new HorizontalAxis(
            Scale.linear("Distance from the transmitter to relay 3 (µm)"),
            outcome -> Objects.requireNonNull(micrometres.get(outcome.point())),
            true);
    return draw(x, all, new Part("", all))
        .build(
            PaperFigure.POSITION.shortName(),
            "The error as the third relay moves from its place beside the others, on the right,"
                + " towards the transmitter"
                + THRESHOLDS,
            false);
  }

  private static HorizontalAxis against(String title, String key) {
    return new HorizontalAxis(Scale.whole(title), outcome -> outcome.value(key).asDouble(), true);
  }

  /** Drops the physical analysis of each detector whose two curves would coincide. */
  private static List<DetectorResults> withDistinctCurves(List<DetectorResults> outcomes) {
    Set<String> distinct =
        outcomes.stream()
            .filter(SweepCurves::analysesDiffer)
            .map(DetectorResults::detector)
            .collect(Collectors.toSet());
    return outcomes.stream()
        .map(outcome -> distinct.contains(outcome.detector()) ? outcome : withoutPhysical(outcome))
        .toList();
  }

  private static boolean analysesDiffer(DetectorResults outcome) {
    return outcome
        .physicalBesidePoisson()
        .flatMap(physical -> outcome.poisson().map(poisson -> Ratio.of(physical, poisson)))
        .filter(ratio -> Math.abs(ratio.log()) > Math.log(DIFFERENT))
        .isPresent();
  }

  private static DetectorResults withoutPhysical(DetectorResults outcome) {
    List<Result> rows = new ArrayList<>(outcome.rows());
    outcome.physicalBesidePoisson().ifPresent(rows::remove);
    return new DetectorResults(rows);
  }

  /** Users may choose the detectors, so a part may be empty, and some outcomes in no part. */
  private static ErrorFigure draw(HorizontalAxis x, List<DetectorResults> all, Part... planned) {
    List<Part> parts = new ArrayList<>(List.of(planned));
    List<DetectorResults> others = new ArrayList<>(all);
    parts.forEach(part -> others.removeAll(part.outcomes()));
    parts.add(new Part("Other detectors", others));
    parts.removeIf(part -> part.outcomes().isEmpty());
    List<String> pens = new ArrayList<>(PENS);
    parts.forEach(part -> part.outcomes().forEach(outcome -> pens.add(outcome.detector())));
    ErrorFigure figure =
        new ErrorFigure(
            x,
            Scale.logarithmic(ErrorFigure.ERROR),
            outcome -> DetectorNames.printed(outcome.detector()),
            pens.stream().map(DetectorNames::printed).toList());
    parts.forEach(part -> figure.panel(part.title(), withDistinctCurves(part.outcomes())));
    return figure;
  }
}
