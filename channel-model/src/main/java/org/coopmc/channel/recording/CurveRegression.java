package org.coopmc.channel.recording;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.coopmc.numerics.Interrupts;

/**
 * Bayesian linear regression for the knots of curves, which a short pilot alone would not fix.
 *
 * <p>Each curve is taken to be a random walk that starts and ends at 0. Every few of its steps
 * share a variance, chosen to maximise the evidence by the fixed point of MacKay ("Bayesian
 * interpolation", Neural Computation, 1992). So a curve moves freely where the data ask for it, and
 * stays flat elsewhere. Variances are in units of the noise's.
 */
final class CurveRegression {
  private static final int STEPS_IN_GROUP = 8;
  private static final int ROUNDS = 6;

  /** The range of a step's variance, narrow enough to keep the equations well conditioned. */
  private static final double LEAST = 1e-6;

  private static final double MOST = 1e6;

  /** The variance of an unknown that belongs to no curve. */
  private static final double FREE = 1e12;

  private final double[][] gram;
  private final double[] projections;
  private final double total;
  private final long rows;
  private final int[] sizes;

  /** By curve, then step. */
  private final double[][] stepVariances;

  private double[] mean = {};
  private double[][] covariance = {};
  private double noiseVariance;
  private double logEvidence;

  /**
   * Solves the regression.
   *
   * @param columns the response to each knot of each curve in turn, then to any free unknowns
   * @param sizes the number of knots in each curve
   */
  CurveRegression(List<double[]> columns, double[] values, double[] weights, int... sizes) {
    this.sizes = sizes;
    gram = new double[columns.size()][columns.size()];
    projections = new double[columns.size()];
    for (int i = 0; i < gram.length; i++) {
      Interrupts.check();
      double[] weighted = Signals.product(columns.get(i), weights);
      projections[i] = Signals.dot(weighted, values);
      for (int j = 0; j <= i; j++) {
        gram[i][j] = Signals.dot(weighted, columns.get(j));
        gram[j][i] = gram[i][j];
      }
    }
    total = Signals.dot(Signals.product(values, weights), values);
    rows = Math.max(1, Arrays.stream(weights).filter(weight -> weight > 0).count());
    stepVariances =
        Arrays.stream(sizes)
            .mapToObj(size -> Signals.line(1, 0, size + 1))
            .toArray(double[][]::new);
    solve();
    for (int round = 0; round < ROUNDS; round++) {
      chooseVariances();
      solve();
    }
  }

  /** Returns the posterior mean of the unknowns. */
  double[] mean() {
    return mean;
  }

  /** Returns the standard error of each unknown. */
  double[] standardErrors() {
    double[] errors = new double[mean.length];
    Arrays.setAll(errors, i -> Math.sqrt(noiseVariance * covariance[i][i]));
    return errors;
  }

  /** Returns the variance of the noise at a weight of 1. */
  double noiseVariance() {
    return noiseVariance;
  }

  /** Returns ln Pr(values), with the unknowns integrated out, up to a constant for each row. */
  double logEvidence() {
    return logEvidence;
  }

  private void solve() {
    double[][] precision = Arrays.stream(gram).map(double[]::clone).toArray(double[][]::new);
    double logPriorVolume = 0;
    int first = 0;
    for (double[] variances : stepVariances) {
      for (int step = 0; step < variances.length; step++) {
        int to = first + step;
        logPriorVolume += Math.log(variances[step]);
        if (step > 0) {
          precision[to - 1][to - 1] += 1 / variances[step];
        }
        if (step < variances.length - 1) {
          precision[to][to] += 1 / variances[step];
        }
        if (step > 0 && step < variances.length - 1) {
          precision[to][to - 1] -= 1 / variances[step];
          precision[to - 1][to] = precision[to][to - 1];
        }
      }
      logPriorVolume -= Math.log(Arrays.stream(variances).sum());
      first += variances.length - 1;
    }
    for (int free = first; free < precision.length; free++) {
      precision[free][free] += 1 / FREE;
    }
    CholeskyDecomposition factors =
        new CholeskyDecomposition(new Array2DRowRealMatrix(precision, false), 0, 0);
    covariance = factors.getSolver().getInverse().getData();
    mean = factors.getSolver().solve(new ArrayRealVector(projections)).toArray();
    // The floor keeps a recording without noise from being fitted to its rounding errors.
    double unexplained = Math.max(total - Signals.dot(mean, projections), 1e-8 * total);
    noiseVariance = unexplained / rows + Double.MIN_NORMAL;
    logEvidence = -(rows * Math.log(noiseVariance) + logPriorVolume) / 2;
    for (int i = 0; i < precision.length; i++) {
      logEvidence -= Math.log(factors.getLT().getEntry(i, i));
    }
  }

  private void chooseVariances() {
    int first = 0;
    for (int curve = 0; curve < sizes.length; curve++) {
      double[] variances = stepVariances[curve];
      double sum = Arrays.stream(variances).sum();
      for (int group = 0; group < variances.length; group += STEPS_IN_GROUP) {
        int end = Math.min(group + STEPS_IN_GROUP, variances.length);
        double squares = 0;
        double determined = 1e-9;
        for (int step = group; step < end; step++) {
          int from = step > 0 ? first + step - 1 : -1;
          int to = step < sizes[curve] ? first + step : -1;
          double change = (to < 0 ? 0 : mean[to]) - (from < 0 ? 0 : mean[from]);
          double doubt = covariance(to, to) + covariance(from, from) - 2 * covariance(from, to);
          squares += change * change / noiseVariance;
          determined += Math.max(0, 1 - variances[step] / sum - doubt / variances[step]);
        }
        Arrays.fill(variances, group, end, Math.max(LEAST, Math.min(squares / determined, MOST)));
      }
      first += sizes[curve];
    }
  }

  /** Returns a covariance, where −1 stands for an end of a curve, which is fixed. */
  private double covariance(int i, int j) {
    return i < 0 || j < 0 ? 0 : covariance[i][j];
  }
}
