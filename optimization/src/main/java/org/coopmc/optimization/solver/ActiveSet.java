package org.coopmc.optimization.solver;

/**
 * The factors behind Goldfarb and Idnani's method. For the Hessian B and the normals N of the
 * active constraints it keeps J and an upper triangle R with J·Jᵀ = B⁻¹ and Jᵀ·N = (R, 0). Plane
 * rotations add or drop a constraint in O(n²).
 */
final class ActiveSet {
  /** A normal is dependent when its squared sine to the active ones is below this. */
  private static final double DEPENDENT = 1e-22;

  // Both by columns.
  private final double[][] basis;
  private final double[][] triangle;
  private int size;

  /** Takes over the columns of J. */
  ActiveSet(double[][] inverseFactor) {
    basis = inverseFactor;
    triangle = new double[basis.length][];
  }

  int size() {
    return size;
  }

  /** Returns Jᵀ·v, which the other methods call coordinates. */
  double[] coordinates(double[] vector) {
    double[] result = new double[basis.length];
    for (int j = 0; j < result.length; j++) {
      result[j] = Vectors.dot(basis[j], vector);
    }
    return result;
  }

  /** Returns the direction that raises a linear function most cheaply and keeps the active ones. */
  double[] primalDirection(double[] coordinates) {
    double[] direction = new double[basis.length];
    for (int j = size; j < basis.length; j++) {
      Vectors.addTo(direction, coordinates[j], basis[j]);
    }
    return direction;
  }

  /** Returns the function's slope along that direction; 0 if the active constraints fix it. */
  double slope(double[] coordinates) {
    double free = 0;
    for (int j = size; j < basis.length; j++) {
      free += coordinates[j] * coordinates[j];
    }
    return free > DEPENDENT * Vectors.dot(coordinates, coordinates) ? free : 0;
  }

  /** Returns how fast each active multiplier falls as a new constraint's rises. */
  double[] dualDirection(double[] coordinates) {
    double[] rates = new double[size];
    for (int i = size - 1; i >= 0; i--) {
      double sum = coordinates[i];
      for (int j = i + 1; j < size; j++) {
        sum -= triangle[j][i] * rates[j];
      }
      rates[i] = sum / triangle[i][i];
    }
    return rates;
  }

  /** Appends an independent constraint, taking over its coordinates. */
  void add(double[] coordinates) {
    triangle[size] = coordinates;
    size++;
    for (int row = basis.length - 1; row >= size; row--) {
      eliminate(row, size - 1);
    }
  }

  /** Removes the constraint at a position; later ones move down. */
  void drop(int position) {
    size--;
    System.arraycopy(triangle, position + 1, triangle, position, size - position);
    for (int column = position; column < size; column++) {
      eliminate(column + 1, column);
    }
  }

  /** Zeroes an entry of R by rotating its row with the one above. */
  private void eliminate(int row, int column) {
    double a = triangle[column][row - 1];
    double b = triangle[column][row];
    if (b == 0) {
      return;
    }
    double length = Math.hypot(a, b);
    double cos = a / length;
    double sin = b / length;
    for (int j = column; j < size; j++) {
      double upper = triangle[j][row - 1];
      triangle[j][row - 1] = cos * upper + sin * triangle[j][row];
      triangle[j][row] = cos * triangle[j][row] - sin * upper;
    }
    double[] left = basis[row - 1];
    double[] right = basis[row];
    for (int i = 0; i < left.length; i++) {
      double first = left[i];
      left[i] = cos * first + sin * right[i];
      right[i] = cos * right[i] - sin * first;
    }
  }
}
