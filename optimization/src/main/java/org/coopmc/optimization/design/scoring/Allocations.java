package org.coopmc.optimization.design.scoring;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.coopmc.optimization.solver.SmoothFunction;

/** The ways to split a budget into whole molecules. */
public final class Allocations {
  private Allocations() {}

  /** Returns how many there are: C(budget + relays − 1, relays − 1), or +∞. */
  public static double count(int relays, long budget) {
    double count = 1;
    for (int k = 1; k < relays; k++) {
      count = count * (double) (budget + k) / k;
    }
    return count;
  }

  /** Returns the most parts, up to the budget, whose splits number at most a limit; at least 1. */
  public static long finestGrid(int relays, long budget, double limit) {
    long parts = Math.min(1, budget);
    for (long step = Long.highestOneBit(budget); step > 0; step /= 2) {
      if (parts + step <= budget && count(relays, parts + step) <= limit) {
        parts += step;
      }
    }
    return parts;
  }

  /** Visits every way to fill an array from an index on with a given sum, in the one array. */
  public static void forEach(long[] parts, int from, long sum, Consumer<long[]> action) {
    if (from == parts.length - 1) {
      parts[from] = sum;
      action.accept(parts);
      return;
    }
    for (long part = 0; part <= sum; part++) {
      parts[from] = part;
      forEach(parts, from + 1, sum - part, action);
    }
  }

  /** Returns weights divided by their sum, or equal shares if all are zero. */
  public static double[] shares(double[] weights) {
    double sum = Arrays.stream(weights).sum();
    return Arrays.stream(weights).map(w -> sum > 0 ? w / sum : 1.0 / weights.length).toArray();
  }

  /** Returns the function that is zero when x[from..to) are shares of a whole. */
  public static SmoothFunction sumLessOne(int from, int to) {
    return SmoothFunction.of(
        x -> Arrays.stream(x, from, to).sum() - 1,
        x -> {
          double[] gradient = new double[x.length];
          Arrays.fill(gradient, from, to, 1);
          return gradient;
        });
  }

  public static double[] real(long[] allocation) {
    return Arrays.stream(allocation).asDoubleStream().toArray();
  }

  /** Splits the budget in proportion to whole weights. */
  public static long[] apportion(long[] weights, long budget) {
    return apportion(real(weights), budget);
  }

  /**
   * Splits the budget in proportion to weights, giving what rounding leaves by largest remainder.
   */
  public static long[] apportion(double[] weights, long budget) {
    double[] real = Arrays.stream(shares(weights)).map(share -> share * (double) budget).toArray();
    long[] whole = Arrays.stream(real).mapToLong(value -> (long) value).toArray();
    IntStream.range(0, whole.length)
        .boxed()
        .sorted(Comparator.comparingDouble(k -> Math.floor(real[k]) - real[k]))
        .limit(budget - Arrays.stream(whole).sum())
        .forEach(k -> whole[k]++);
    return whole;
  }
}
