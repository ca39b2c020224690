package org.coopmc.analysis.ratios;

import java.util.Arrays;

/**
 * The law of a discrete log-likelihood ratio: its values, and their masses under each bit. An
 * outcome that proves which bit was sent causes no error, and may be left out. Not thread-safe.
 */
public final class RatioLaw {
  /** A smaller mass cannot add to an error that a double can hold. */
  private static final double UNDERFLOW = 1e-305;

  double[] values;
  double[] givenZero;
  double[] givenOne;
  int size;

  public RatioLaw() {
    this(32);
  }

  /** Creates an empty law, with room for so many outcomes before it must grow. */
  RatioLaw(int room) {
    values = new double[Math.max(1, room)];
    givenZero = new double[values.length];
    givenOne = new double[values.length];
  }

  void clear() {
    size = 0;
  }

  public int size() {
    return size;
  }

  /** Tells whether an outcome can cause an error, if its value is the true ratio of its masses. */
  static boolean ambiguous(double zero, double one) {
    return zero > UNDERFLOW && one > UNDERFLOW;
  }

  /** Appends an outcome, if it can occur. */
  void add(double value, double zero, double one) {
    if (zero <= UNDERFLOW && one <= UNDERFLOW) {
      return;
    }
    if (size == values.length) {
      values = Arrays.copyOf(values, 2 * size);
      givenZero = Arrays.copyOf(givenZero, 2 * size);
      givenOne = Arrays.copyOf(givenOne, 2 * size);
    }
    values[size] = value;
    givenZero[size] = zero;
    givenOne[size++] = one;
  }

  /** Adds masses to one of the last two outcomes, if it has this value, or else appends them. */
  void merge(double value, double zero, double one) {
    for (int i = Math.max(0, size - 2); i < size; i++) {
      if (values[i] == value) {
        givenZero[i] += zero;
        givenOne[i] += one;
        return;
      }
    }
    add(value, zero, one);
  }

  /** Reverses the order of the outcomes. */
  void reverse() {
    reverse(values);
    reverse(givenZero);
    reverse(givenOne);
  }

  /** Returns the first value. Outcomes are kept in ascending order. */
  double lowest() {
    return values[0];
  }

  double highest() {
    return values[size - 1];
  }

  /** Returns how much larger the mean value is given a one than given a zero. */
  double divergence() {
    double sum = 0;
    for (int i = 0; i < size; i++) {
      sum += Math.abs((givenOne[i] - givenZero[i]) * values[i]);
    }
    return sum;
  }

  /** Returns the mass, given a one, of the values below a threshold. */
  double miss(double threshold) {
    double sum = 0;
    for (int i = 0; i < size; i++) {
      sum += values[i] < threshold ? givenOne[i] : 0;
    }
    return sum;
  }

  /** Returns the mass, given a zero, of the values that reach a threshold. */
  double falseAlarm(double threshold) {
    double sum = 0;
    for (int i = 0; i < size; i++) {
      sum += values[i] >= threshold ? givenZero[i] : 0;
    }
    return sum;
  }

  private void reverse(double[] array) {
    for (int i = 0, j = size - 1; i < j; i++, j--) {
      double first = array[i];
      array[i] = array[j];
      array[j] = first;
    }
  }
}
