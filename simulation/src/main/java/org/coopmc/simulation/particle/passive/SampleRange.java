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

  /** Splits the numbers from 1 into runs, four to each doubling. Those below 8 stand alone. */
  static List<SampleRange> octaveParts(int last) {
    List<SampleRange> parts = new ArrayList<>();
    for (int start = 1; start <= last; start += 1 << octave(start)) {
      parts.add(new SampleRange(start, Math.min(last, start + (1 << octave(start)) - 1)));
    }
    return parts;
  }

  /** Returns the index of the one of the {@link #octaveParts} that holds a number. */
  static int octavePart(int number) {
    return 4 * octave(number) + (number >> octave(number)) - 1;
  }

  /** Returns how many binary digits a number has beyond three. */
  private static int octave(int number) {
    return Integer.SIZE - 3 - Integer.numberOfLeadingZeros(number | 4);
  }

  int length() {
    return last - first + 1;
  }

  /** Returns one of the numbers, uniformly. */
  int pick(Variates random) {
    return first + random.below(length());
  }
}
