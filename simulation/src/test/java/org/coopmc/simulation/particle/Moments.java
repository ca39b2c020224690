package org.coopmc.simulation.particle;

import java.util.LinkedHashMap;
import java.util.Map;

/** Estimates, with their errors, the joint law of a vector of counts. */
final class Moments {
  private static final int TOTALS = 24;

  /** A statistic that is not zero in fewer frames than this is too far from normal to test. */
  private static final int FEWEST_HITS = 400;

  /** The average of one statistic over the frames. */
  final class Average {
    private double sum;
    private double squares;
    private long hits;

    private void add(long value) {
      sum += (double) value;
      squares += (double) (value * value);
      hits += value == 0 ? 0 : 1;
    }

    double mean() {
      return sum / frames;
    }

    double squaredError() {
      return (squares / frames - mean() * mean()) / frames;
    }

    boolean testable() {
      return hits >= FEWEST_HITS && squaredError() > 0;
    }
  }

  private final Map<String, Average> named = new LinkedHashMap<>();
  private final Average[] counts;
  private final Average[][] pairs;
  private final Average[] totals = new Average[TOTALS];
  private final Average allPairs = average("pairs in all");
  private final Average total = average("total");
  private double frames;

  Moments(int size) {
    counts = new Average[size];
    pairs = new Average[size][size];
    for (int a = 0; a < size; a++) {
      counts[a] = average(countName(a));
      for (int b = 0; b <= a; b++) {
        pairs[a][b] = average(pairName(a, b));
      }
    }
    for (int n = 0; n < TOTALS; n++) {
      totals[n] = average("total is " + n);
    }
  }

  static String countName(int a) {
    return "count " + a;
  }

  /** Names the product of two counts, b ≤ a, or n(n − 1) for a count with itself. */
  static String pairName(int a, int b) {
    return "pairs " + a + "×" + b;
  }

  void add(long[] frame) {
    frames++;
    long sum = 0;
    for (int a = 0; a < frame.length; a++) {
      if (frame[a] > 0) {
        sum += frame[a];
        counts[a].add(frame[a]);
        for (int b = 0; b <= a; b++) {
          pairs[a][b].add(frame[a] * (a == b ? frame[a] - 1 : frame[b]));
        }
      }
    }
    total.add(sum);
    allPairs.add(sum * (sum - 1));
    totals[(int) Math.min(sum, TOTALS - 1)].add(1);
  }

  /** Returns by how many standard errors each statistic differs from another trial's. */
  Map<String, Double> scoresAgainst(Moments other) {
    Map<String, Double> scores = new LinkedHashMap<>();
    named.forEach(
        (name, mine) -> {
          Average theirs = other.named.get(name);
          if (mine.testable() || theirs.testable()) {
            double error = Math.sqrt(mine.squaredError() + theirs.squaredError());
            scores.put(name, (mine.mean() - theirs.mean()) / error);
          }
        });
    return scores;
  }

  /** Returns by how many standard errors statistics differ from their exact values. */
  Map<String, Double> scoresAgainst(Map<String, Double> exact) {
    Map<String, Double> scores = new LinkedHashMap<>();
    exact.forEach(
        (name, value) -> {
          Average mine = named.get(name);
          if (mine.testable() || value * frames >= 10 * FEWEST_HITS) {
            scores.put(name, (mine.mean() - value) / Math.sqrt(mine.squaredError()));
          }
        });
    return scores;
  }

  private Average average(String name) {
    return named.computeIfAbsent(name, unused -> new Average());
  }
}
