package org.coopmc.optimization.solver;

import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/**
 * An estimate B of the Lagrangian's Hessian, kept positive definite by Powell's damping (Nocedal
 * and Wright, Numerical Optimization, procedure 18.2).
 */
final class DampedBfgs {
  /** The curvature along a step is held to at least this share of the estimate's. */
  private static final double LEAST_CURVATURE = 0.2;

  /** Past this ratio of Cholesky pivots, B is singular to working precision. */
  private static final double WORST_CONDITION = 1e7;

  private final int dimension;
  private double[][] matrix;
  private boolean fresh = true;

  DampedBfgs(int dimension) {
    this.dimension = dimension;
    matrix = identity();
  }

  /** Forgets all updates, and tells whether there were any. */
  boolean reset() {
    boolean changes = !fresh;
    matrix = identity();
    fresh = true;
    return changes;
  }

  /** Learns from a step and the change that it made in the Lagrangian's gradient. */
  void update(double[] step, double[] change) {
    double[] predicted = new double[dimension];
    for (int i = 0; i < dimension; i++) {
      predicted[i] = Vectors.dot(matrix[i], step);
    }
    double expected = Vectors.dot(step, predicted);
    double curvature = Vectors.dot(step, change);
    double[] damped = change;
    if (curvature < LEAST_CURVATURE * expected) {
      double weight = (1 - LEAST_CURVATURE) * expected / (expected - curvature);
      damped = Vectors.plus(predicted, weight, Vectors.plus(change, -1, predicted));
      curvature = LEAST_CURVATURE * expected;
    }
    if (!(expected > 0 && Double.isFinite(Vectors.dot(damped, damped) / curvature))) {
      return;
    }
    for (int i = 0; i < dimension; i++) {
      for (int j = 0; j < dimension; j++) {
        matrix[i][j] += damped[i] * damped[j] / curvature - predicted[i] * predicted[j] / expected;
      }
    }
    fresh = false;
  }

  /** Returns the columns of a matrix J with J·Jᵀ = B⁻¹, first resetting a B that is singular. */
  double[][] inverseFactor() {
    RealMatrix factor;
    try {
      factor = new CholeskyDecomposition(MatrixUtils.createRealMatrix(matrix), 0, 0).getLT();
    } catch (NonPositiveDefiniteMatrixException e) {
      reset();
      return identity();
    }
    double least = Double.POSITIVE_INFINITY;
    double most = 0;
    double[][] columns = identity();
    for (int j = 0; j < dimension; j++) {
      least = Math.min(least, factor.getEntry(j, j));
      most = Math.max(most, factor.getEntry(j, j));
    }
    if (!(most < WORST_CONDITION * least && least > 1e-100)) {
      reset();
      return columns;
    }
    for (int j = 0; j < dimension; j++) {
      RealVector column = MatrixUtils.createRealVector(columns[j]);
      MatrixUtils.solveUpperTriangularSystem(factor, column);
      columns[j] = column.toArray();
    }
    return columns;
  }

  private double[][] identity() {
    return MatrixUtils.createRealIdentityMatrix(dimension).getData();
  }
}
