package org.coopmc.optimization.solver;

/** The region that trial points come from, and the yardstick for distances between them. */
final class SearchBox {
  /** How far from the start an unbounded variable is sampled, relative to 1 + |start|. */
  private static final double REACH = 10;

  private final double[] lower;
  private final double[] width;

  SearchBox(Problem problem, double[] start) {
    lower = new double[start.length];
    width = new double[start.length];
    for (int i = 0; i < start.length; i++) {
      double reach = REACH * (1 + Math.abs(start[i]));
      lower[i] = Double.isFinite(problem.lower(i)) ? problem.lower(i) : start[i] - reach;
      double upper = Double.isFinite(problem.upper(i)) ? problem.upper(i) : start[i] + reach;
      width[i] = Math.min(Double.MAX_VALUE, upper - lower[i]);
    }
  }

  /** Returns the value that lies a fraction of the way along a variable's range. */
  double at(int variable, double fraction) {
    return lower[variable] + fraction * width[variable];
  }

  /** Returns the Euclidean distance, with each variable measured in its own range. */
  double distance(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      double gap = width[i] > 0 ? (a[i] - b[i]) / width[i] : 0;
      sum += gap * gap;
    }
    return Math.sqrt(sum);
  }
}
