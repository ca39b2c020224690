package org.coopmc.study.report;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import org.coopmc.detectors.History;
import org.coopmc.simulation.ErrorTally;
import org.coopmc.study.results.Result;
import org.coopmc.study.scenario.Scenario;
import org.coopmc.study.scenario.Sweep;

/** Results of a chosen size, without the work of finding them. */
public final class MadeUp {
  static final List<String> DETECTORS =
      List.of("md-ml", "sd-ml", "sa-ml", "sa-threshold", "majority", "sd-constant", "sa-constant");

  private static final int SYMBOLS = 20;

  private MadeUp() {}

  /** Returns three relays on the paper's ring, with more lines of YAML after them. */
  static Scenario scenario(String more) {
    String relays =
        """
        relays:
          positions:
            - (2, 0.6, 0) um
            - (2, -0.3, 0.5196) um
            - (2, -0.3, -0.5196) um
        """;
    return Scenario.parse(relays + more, "made-up.yaml", List.of());
  }

  /** Returns the three rows of each point and detector, the error given by their two numbers. */
  static List<Result> study(
      Scenario scenario, List<String> detectors, ToDoubleBiFunction<Integer, Integer> error) {
    List<Result> rows = new ArrayList<>();
    List<Sweep.Point> points = scenario.sweep().points();
    for (int i = 0; i < points.size(); i++) {
      for (int d = 0; d < detectors.size(); d++) {
        String detector = detectors.get(d);
        double localCost = detector.matches("majority|.*constant") ? 1 : 1.15;
        rows.addAll(rows(points.get(i), detector, error.applyAsDouble(i, d), 1, localCost, 20_000));
      }
    }
    return rows;
  }

  /**
   * Returns an analysis good to 1% and two simulations.
   *
   * @param bias the simulated error with genie history over the analysed one
   * @param localCost the simulated error with local history over that with genie history
   */
  public static List<Result> rows(
      Sweep.Point point,
      String detector,
      double error,
      double bias,
      double localCost,
      long frames) {
    double genie = error * bias * (double) frames * SYMBOLS;
    int relays = point.scenario().receivers();
    return List.of(
            analysis(detector, error, 0.01),
            simulation(detector, History.GENIE, tally(frames, Math.round(genie))),
            simulation(detector, History.LOCAL, tally(frames, Math.round(genie * localCost))))
        .stream()
        .map(row -> at(row, point.values(), Collections.nCopies(relays, 2000L / relays)))
        .toList();
  }

  /** Returns an analysis with a relative standard error. */
  public static Result analysis(String detector, double error, double precision) {
    double spread = precision * error;
    Result.Estimate estimate =
        new Result.Estimate(error, spread, error - 1.96 * spread, error + 1.96 * spread);
    return row(detector, History.GENIE, Result.ANALYSIS, estimate, null);
  }

  /** Returns an analysis of physical counts, good to 1%. */
  public static Result physical(String detector, double error) {
    return analysis(detector, error, 0.01).with(Result.COUNTS, "physical");
  }

  /** Returns a simulation by importance sampling, with a relative standard error. */
  static Result weighted(String detector, double error, double precision) {
    Result.Effort effort = new Result.Effort(1000, Math.round(Math.pow(precision, -2)), "errors");
    Result.Estimate estimate = analysis(detector, error, precision).estimate();
    return row(detector, History.GENIE, "particle", estimate, effort)
        .with(Result.SAMPLING, Result.IMPORTANCE);
  }

  /** Returns a row at another point and allocation. */
  public static Result at(Result row, Map<String, JsonNode> point, List<Long> allocation) {
    return new Result(
        point,
        row.detector(),
        row.history(),
        row.method(),
        row.estimate(),
        new Result.Settings(Collections.nCopies(allocation.size(), 7L), null, allocation, null),
        row.effort(),
        row.notes(),
        row.details());
  }

  static Result simulation(String detector, History history, ErrorTally tally) {
    return simulation(detector, history, tally, "particle");
  }

  static Result simulation(String detector, History history, ErrorTally tally, String engine) {
    Result.Effort effort = new Result.Effort(tally.frames(), tally.errors(), "frames");
    return row(detector, history, engine, Result.Estimate.of(tally), effort);
  }

  /** Returns errors that do not cluster. */
  static ErrorTally tally(long frames, long errors) {
    long symbols = frames * SYMBOLS;
    return new ErrorTally(frames, symbols, errors, errors, errors * SYMBOLS, symbols * SYMBOLS);
  }

  private static Result row(
      String detector,
      History history,
      String method,
      Result.Estimate estimate,
      Result.Effort effort) {
    Result.Settings settings = new Result.Settings(null, null, List.of(), null);
    return new Result(
        Map.of(), detector, history, method, estimate, settings, effort, List.of(), Map.of());
  }
}
