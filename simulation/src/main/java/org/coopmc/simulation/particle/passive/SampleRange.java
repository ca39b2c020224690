package org.coopmc.simulation.particle.passive;

import java.util.ArrayList;
import java.util.List;
import org.coopmc.simulation.random.Variates;

/** Consecutive whole numbers, from first to last, that share one entry of a table. */
record SampleRange(int first, int last) {
  /**
   * Splits this run into runs that grow geometrically: about fineness × ln(last/first) of them.
   *
   * @param fineness the numbers below this stand alone; later runs span 1/fineness of their start
   */
  List<SampleRange> split(int fineness) {
    List<SampleRange> runs = new ArrayList<>();
    int start = first;
    while (start <= last) {
      int end = Math.min(last, start + start / fineness);
      runs.add(new SampleRange(start, end));
      start = end + 1;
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
