package org.coopmc.optimization.solver;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static java.lang.Math.exp;
import static java.lang.Math.log;
import static java.lang.Math.pow;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;

/**
 * Problems from Hock and Schittkowski, Test Examples for Nonlinear Programming Codes (1981), with
 * their standard starts and published optima.
 */
@SuppressWarnings("ImmutableEnumChecker")
enum HockSchittkowski {
  HS1(
      Problem.minimize(2, HockSchittkowski::rosenbrock)
          .within(at(NEGATIVE_INFINITY, -1.5), at(POSITIVE_INFINITY, POSITIVE_INFINITY)),
      at(-2, 1),
      0),
  HS6(
      Problem.minimize(2, x -> sq(1 - x[0])).subjectToZero(x -> 10 * (x[1] - sq(x[0]))),
      at(-1.2, 1),
      0),
  HS7(
      Problem.minimize(2, x -> log(1 + sq(x[0])) - x[1])
          .subjectToZero(x -> sq(1 + sq(x[0])) + sq(x[1]) - 4),
      at(2, 2),
      -sqrt(3)),
  HS10(
      Problem.minimize(2, x -> x[0] - x[1])
          .subjectToNonNegative(x -> -3 * sq(x[0]) + 2 * x[0] * x[1] - sq(x[1]) + 1),
      at(-10, 10),
      -1),
  HS14(
      Problem.minimize(2, x -> sq(x[0] - 2) + sq(x[1] - 1))
          .subjectToNonNegative(x -> 1 - sq(x[0]) / 4 - sq(x[1]))
          .subjectToZero(x -> x[0] - 2 * x[1] + 1),
      at(2, 2),
      9 - 2.875 * sqrt(7)),
  HS15(
      Problem.minimize(2, HockSchittkowski::rosenbrock)
          .within(at(NEGATIVE_INFINITY, NEGATIVE_INFINITY), at(0.5, POSITIVE_INFINITY))
          .subjectToNonNegative(x -> x[0] * x[1] - 1)
          .subjectToNonNegative(x -> x[0] + sq(x[1])),
      at(-2, 1),
      306.5),
  HS21(
      Problem.minimize(2, x -> 0.01 * sq(x[0]) + sq(x[1]) - 100)
          .within(at(2, -50), at(50, 50))
          .subjectToNonNegative(x -> 10 * x[0] - x[1] - 10),
      at(-1, -1),
      -99.96),
  HS26(
      Problem.minimize(3, x -> sq(x[0] - x[1]) + pow(x[1] - x[2], 4))
          .subjectToZero(x -> (1 + sq(x[1])) * x[0] + pow(x[2], 4) - 3),
      at(-2.6, 2, 2),
      0),
  HS35(
      Problem.minimize(
              3,
              x ->
                  9
                      - 8 * x[0]
                      - 6 * x[1]
                      - 4 * x[2]
                      + 2 * sq(x[0])
                      + 2 * sq(x[1])
                      + sq(x[2])
                      + 2 * x[0] * (x[1] + x[2]))
          .within(0, POSITIVE_INFINITY)
          .subjectToNonNegative(x -> 3 - x[0] - x[1] - 2 * x[2]),
      at(0.5, 0.5, 0.5),
      1.0 / 9),
  HS39(
      Problem.minimize(4, x -> -x[0])
          .subjectToZero(x -> x[1] - pow(x[0], 3) - sq(x[2]))
          .subjectToZero(x -> sq(x[0]) - x[1] - sq(x[3])),
      at(2, 2, 2, 2),
      -1),
  HS43(
      Problem.minimize(
              4,
              x ->
                  sq(x[0])
                      + sq(x[1])
                      + 2 * sq(x[2])
                      + sq(x[3])
                      - 5 * x[0]
                      - 5 * x[1]
                      - 21 * x[2]
                      + 7 * x[3])
          .subjectToNonNegative(x -> 8 - Vectors.dot(x, x) - x[0] + x[1] - x[2] + x[3])
          .subjectToNonNegative(x -> 10 - Vectors.dot(x, x) - sq(x[1]) - sq(x[3]) + x[0] + x[3])
          .subjectToNonNegative(
              x -> 5 - 2 * sq(x[0]) - sq(x[1]) - sq(x[2]) - 2 * x[0] + x[1] + x[3]),
      at(0, 0, 0, 0),
      -44),
  /** Its linearisations are inconsistent at the start. */
  HS61(
      Problem.minimize(
              3,
              x -> 4 * sq(x[0]) + 2 * sq(x[1]) + 2 * sq(x[2]) - 33 * x[0] + 16 * x[1] - 24 * x[2])
          .subjectToZero(x -> 3 * x[0] - 2 * sq(x[1]) - 7)
          .subjectToZero(x -> 4 * x[0] - sq(x[2]) - 11),
      at(0, 0, 0),
      -143.6461422),
  /** So are these, given the bounds. */
  HS63(
      Problem.minimize(3, x -> 1000 - sq(x[0]) - 2 * sq(x[1]) - sq(x[2]) - x[0] * (x[1] + x[2]))
          .within(0, POSITIVE_INFINITY)
          .subjectToZero(x -> 8 * x[0] + 14 * x[1] + 7 * x[2] - 56)
          .subjectToZero(x -> Vectors.dot(x, x) - 25),
      at(2, 2, 2),
      961.7151721),
  HS65(
      Problem.minimize(3, x -> sq(x[0] - x[1]) + sq(x[0] + x[1] - 10) / 9 + sq(x[2] - 5))
          .within(at(-4.5, -4.5, -5), at(4.5, 4.5, 5))
          .subjectToNonNegative(x -> 48 - Vectors.dot(x, x)),
      at(-5, 5, 0),
      0.9535288567),
  HS71(
      Problem.minimize(4, x -> x[0] * x[3] * (x[0] + x[1] + x[2]) + x[2])
          .within(1, 5)
          .subjectToNonNegative(x -> x[0] * x[1] * x[2] * x[3] - 25)
          .subjectToZero(x -> Vectors.dot(x, x) - 40),
      at(1, 5, 5, 1),
      17.0140173),
  HS77(
      Problem.minimize(
              5,
              x ->
                  sq(x[0] - 1)
                      + sq(x[0] - x[1])
                      + sq(x[2] - 1)
                      + pow(x[3] - 1, 4)
                      + pow(x[4] - 1, 6))
          .subjectToZero(x -> sq(x[0]) * x[3] + sin(x[3] - x[4]) - 2 * sqrt(2))
          .subjectToZero(x -> x[1] + pow(x[2], 4) * sq(x[3]) - 8 - sqrt(2)),
      at(2, 2, 2, 2, 2),
      0.24150513),
  HS80(
      Problem.minimize(5, x -> exp(x[0] * x[1] * x[2] * x[3] * x[4]))
          .within(at(-2.3, -2.3, -3.2, -3.2, -3.2), at(2.3, 2.3, 3.2, 3.2, 3.2))
          .subjectToZero(x -> Vectors.dot(x, x) - 10)
          .subjectToZero(x -> x[1] * x[2] - 5 * x[3] * x[4])
          .subjectToZero(x -> pow(x[0], 3) + pow(x[1], 3) + 1),
      at(-2, 2, 2, -1, -1),
      0.0539498478),
  HS100(
      Problem.minimize(
              7,
              x ->
                  sq(x[0] - 10)
                      + 5 * sq(x[1] - 12)
                      + pow(x[2], 4)
                      + 3 * sq(x[3] - 11)
                      + 10 * pow(x[4], 6)
                      + 7 * sq(x[5])
                      + pow(x[6], 4)
                      - 4 * x[5] * x[6]
                      - 10 * x[5]
                      - 8 * x[6])
          .subjectToNonNegative(
              x -> 127 - 2 * sq(x[0]) - 3 * pow(x[1], 4) - x[2] - 4 * sq(x[3]) - 5 * x[4])
          .subjectToNonNegative(x -> 282 - 7 * x[0] - 3 * x[1] - 10 * sq(x[2]) - x[3] + x[4])
          .subjectToNonNegative(x -> 196 - 23 * x[0] - sq(x[1]) - 6 * sq(x[5]) + 8 * x[6])
          .subjectToNonNegative(
              x ->
                  -4 * sq(x[0]) - sq(x[1]) + 3 * x[0] * x[1] - 2 * sq(x[2]) - 5 * x[5] + 11 * x[6]),
      at(1, 2, 0, 4, 0, 1, 1),
      680.6300573),
  /** Badly scaled. The book prints 7049.330923, which later solvers improved. */
  HS106(
      Problem.minimize(8, x -> x[0] + x[1] + x[2])
          .within(
              at(100, 1000, 1000, 10, 10, 10, 10, 10),
              at(1e4, 1e4, 1e4, 1000, 1000, 1000, 1000, 1000))
          .subjectToNonNegative(x -> 1 - 0.0025 * (x[3] + x[5]))
          .subjectToNonNegative(x -> 1 - 0.0025 * (x[4] + x[6] - x[3]))
          .subjectToNonNegative(x -> 1 - 0.01 * (x[7] - x[4]))
          .subjectToNonNegative(x -> x[0] * x[5] - 833.33252 * x[3] - 100 * x[0] + 83333.333)
          .subjectToNonNegative(x -> x[1] * x[6] - 1250 * x[4] - x[1] * x[3] + 1250 * x[3])
          .subjectToNonNegative(x -> x[2] * x[7] - 1250000 - x[2] * x[4] + 2500 * x[4]),
      at(5000, 5000, 5000, 200, 350, 150, 225, 425),
      7049.24802);

  final Problem problem;
  final double[] start;
  final double optimum;

  HockSchittkowski(Problem problem, double[] start, double optimum) {
    this.problem = problem;
    this.start = start;
    this.optimum = optimum;
  }

  static double sq(double value) {
    return value * value;
  }

  static double rosenbrock(double[] x) {
    return 100 * sq(x[1] - sq(x[0])) + sq(1 - x[0]);
  }

  private static double[] at(double... x) {
    return x;
  }
}
