package org.coopmc.simulation.particle;

import java.util.ArrayList;
import java.util.List;

/** Consecutive whole numbers, from first to last, that share one entry of a table. */
record Run(int first, int last) {
  /**
   * Splits 1 to n into runs that grow geometrically: about fineness × ln n of them.
   *
   * @param fineness the numbers below this stand alone; later runs span 1/fineness of their start
   */
  static List<Run> covering(int n, int fineness) {
    List<Run> runs = new ArrayList<>();
    int first = 1;
    while (first <= n) {
      int last = Math.min(n, first + first / fineness);
      runs.add(new Run(first, last));
      first = last + 1;
    }
    return runs;
  }

  int length() {
    return last - first + 1;
  }

  /** Returns one of the numbers, uniformly. */
  int pick(Variates random) {
    return first + random.below(length());
  }
}
