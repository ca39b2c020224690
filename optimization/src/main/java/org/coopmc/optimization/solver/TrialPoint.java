package org.coopmc.optimization.solver;

import java.util.Comparator;

/** A candidate start, scored by its objective plus a penalty on its violations. */
final class TrialPoint {
  static final Comparator<TrialPoint> BEST_FIRST = Comparator.comparingDouble(trial -> trial.score);

  /** What a unit of violation adds to a score. */
  private static final double PENALTY = 1000;

  final double[] x;
  final double score;

  TrialPoint(Problem problem, double[] x) {
    this.x = x;
    score =
        new EvaluatedPoint(problem, x).merit(Vectors.filled(problem.constraints().size(), PENALTY));
  }
}
