package org.coopmc.study.paper;

import com.fasterxml.jackson.databind.node.TextNode;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import org.coopmc.study.report.MadeUp;
import org.coopmc.study.results.Result;
import org.coopmc.study.scenario.Scenario;
import org.coopmc.study.scenario.Sweep;

/** Results that bear out every claim, until a test changes one of the fields. */
final class MadeUpFindings {
  private static final Map<String, Double> ERRORS =
      Map.of(
          "md-ml",
          1e-3,
          "sd-ml",
          2e-3,
          "sa-ml",
          3e-3,
          "majority",
          4e-3,
          "sd-constant",
          5e-3,
          "sa-constant",
          6e-3);

  /** Multiplies a detector's error in an experiment. */
  ToDoubleBiFunction<PaperScenario, String> handicap = (experiment, detector) -> 1;

  /** The error at each point, over that at the first. */
  final Map<PaperScenario, double[]> shapes = new EnumMap<>(PaperScenario.class);

  Map<String, Double> localCosts = Map.of("md-ml", 1.02, "sd-ml", 1.02, "sa-ml", 1.15);
  double simulationBias = 1;

  /** The error of physical counts over that of Poisson counts; 0 if they are not analysed. */
  double physicalBias;

  long frames = 200_000;
  long[] bestShares = {1000, 1200, 1900, 1700};
  double globalLoss = 1;

  MadeUpFindings() {
    double[] falling = {1, 0.9, 0.8, 0.7, 0.6, 0.5, 0.5};
    shapes.put(PaperScenario.SAMPLES_ONE_RELAY, falling);
    shapes.put(PaperScenario.SAMPLES_THREE_RELAYS, falling);
    shapes.put(PaperScenario.RELAYS, falling);
    shapes.put(PaperScenario.POSITION, new double[] {1, 0.5, 0.3, 0.6, 0.9});
  }

  Findings findings() {
    Map<PaperScenario, List<Result>> rows = new EnumMap<>(PaperScenario.class);
    shapes.forEach((experiment, shape) -> rows.put(experiment, simulated(experiment, shape)));
    rows.put(PaperScenario.ALLOCATION, splits());
    return new Findings(rows);
  }

  private List<Result> simulated(PaperScenario experiment, double[] shape) {
    Scenario scenario = experiment.scenario(List.of());
    List<Sweep.Point> points = scenario.sweep().points();
    List<Result> rows = new ArrayList<>();
    for (int i = 0; i < points.size(); i++) {
      for (String detector : scenario.detectors(ERRORS.keySet())) {
        double error =
            ERRORS.get(detector) * shape[i] * handicap.applyAsDouble(experiment, detector);
        double cost = localCosts.getOrDefault(detector, 1.0);
        rows.addAll(MadeUp.rows(points.get(i), detector, error, simulationBias, cost, frames));
        if (physicalBias > 0) {
          rows.add(MadeUp.physical(detector, physicalBias * error).at(points.get(i).values()));
        }
      }
    }
    return rows;
  }

  private List<Result> splits() {
    List<Sweep.Point> points = PaperScenario.ALLOCATION.scenario(List.of()).sweep().points();
    List<Result> rows = new ArrayList<>();
    for (int i = 0; i < points.size(); i++) {
      for (String solver : List.of(Splits.GLOBAL, Splits.EXHAUSTIVE)) {
        double error = 1e-3 * (solver.equals(Splits.GLOBAL) ? globalLoss : 1);
        List<Long> split = List.of(bestShares[i], 2000 - bestShares[i]);
        rows.add(
            MadeUp.at(MadeUp.analysis("sd-ml", error, 0), points.get(i).values(), split)
                .with(Splits.SOLVER, TextNode.valueOf(solver)));
      }
    }
    return rows;
  }
}
