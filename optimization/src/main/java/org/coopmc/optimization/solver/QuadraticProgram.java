package org.coopmc.optimization.solver;

import java.util.List;

/**
 * Minimises ½xᵀBx + gᵀx under linear constraints, for positive definite B, by the dual active-set
 * method of Goldfarb and Idnani (Mathematical Programming 27, 1983). It starts at the unconstrained
 * minimum and enforces one violated constraint at a time, so it needs no feasible start, passes
 * over redundant constraints and detects inconsistent ones. An instance solves once.
 */
final class QuadraticProgram {
  /** The constraint normal·x + offset = 0, or ≥ 0. */
  static final class Row {
    final double[] normal;
    final double offset;
    final boolean equality;
    final double length;

    Row(double[] normal, double offset, boolean equality) {
      this.normal = normal;
      this.offset = offset;
      this.equality = equality;
      length = Math.sqrt(Vectors.dot(normal, normal));
    }

    double at(double[] x) {
      return Vectors.dot(normal, x) + offset;
    }
  }

  /** A relative violation that is not worth a step. */
  private static final double NEGLIGIBLE = 1e-14;

  /** A relative violation that rounding can explain, where no step could mend it. */
  private static final double ROUNDING = 1e-11;

  private final List<Row> rows;
  private final ActiveSet factors;
  private final int[] active;
  private final boolean[] settled;
  private final double[] multipliers;
  private final double[] x;
  private double reach;

  /** Takes over the columns of a matrix J with J·Jᵀ = B⁻¹. */
  QuadraticProgram(double[][] inverseFactor, double[] gradient, List<Row> rows) {
    this.rows = rows;
    factors = new ActiveSet(inverseFactor);
    active = new int[gradient.length];
    settled = new boolean[rows.size()];
    multipliers = new double[rows.size()];
    x = new double[gradient.length];
    Vectors.addTo(x, -1, factors.primalDirection(factors.coordinates(gradient)));
  }

  /** Solves, and tells whether the constraints could all be met. */
  boolean solve() {
    for (int i = 0; i < rows.size(); i++) {
      if (rows.get(i).equality && !enforce(i)) {
        return false;
      }
    }
    // The method is finite; the cap only guards against cycling through rounding.
    for (int steps = 20 * (x.length + rows.size()); steps > 0; steps--) {
      int worst = mostViolated();
      if (worst < 0) {
        return Vectors.isFinite(x) && Vectors.isFinite(multipliers);
      }
      if (!enforce(worst)) {
        return false;
      }
    }
    return false;
  }

  double[] point() {
    return x;
  }

  /** Returns λ by row, with Bx + g = Σλ·normal. */
  double[] multipliers() {
    return multipliers;
  }

  private int mostViolated() {
    double size = Vectors.maxNorm(x);
    int worst = -1;
    double furthest = 0;
    for (int i = 0; i < settled.length; i++) {
      if (!settled[i]) {
        Row row = rows.get(i);
        double shortfall = -row.at(x);
        if (shortfall > NEGLIGIBLE * row.length * size && shortfall / row.length > furthest) {
          furthest = shortfall / row.length;
          worst = i;
        }
      }
    }
    return worst;
  }

  /** Moves until a constraint holds, dropping each inequality whose multiplier reaches zero. */
  private boolean enforce(int index) {
    Row row = rows.get(index);
    settled[index] = true;
    while (true) {
      reach = Math.max(reach, Vectors.maxNorm(x));
      double[] coordinates = factors.coordinates(row.normal);
      double slope = factors.slope(coordinates);
      double shortfall = -row.at(x);
      if (slope == 0
          && multipliers[index] == 0
          && Math.abs(shortfall) <= ROUNDING * row.length * reach) {
        return true;
      }
      // Equalities come first, when nothing can block, so their steps may be negative.
      double[] rates = factors.dualDirection(coordinates);
      double step = slope > 0 ? shortfall / slope : Double.POSITIVE_INFINITY;
      int blocking = -1;
      for (int j = 0; j < rates.length; j++) {
        if (!rows.get(active[j]).equality && rates[j] > 0) {
          double limit = Math.max(0, multipliers[active[j]]) / rates[j];
          if (limit < step) {
            step = limit;
            blocking = j;
          }
        }
      }
      if (!Double.isFinite(step)) {
        return false;
      }
      if (slope > 0) {
        Vectors.addTo(x, step, factors.primalDirection(coordinates));
      }
      for (int j = 0; j < rates.length; j++) {
        multipliers[active[j]] -= step * rates[j];
      }
      multipliers[index] += step;
      if (blocking < 0) {
        active[factors.size()] = index;
        factors.add(coordinates);
        return true;
      }
      drop(blocking);
    }
  }

  private void drop(int position) {
    multipliers[active[position]] = 0;
    settled[active[position]] = false;
    factors.drop(position);
    System.arraycopy(active, position + 1, active, position, factors.size() - position);
  }
}
