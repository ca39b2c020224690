package org.coopmc.analysis.internal;

/**
 * The errors of a decision on one count, from its two mass functions.
 *
 * <p>Masses below a floor are left out. The floor starts high, which is quick, and is lowered until
 * it is negligible beside the error found.
 */
final class TotalCountErrors extends SymbolErrors {
  /** The lowest floor. */
  static final double UNDERFLOW = 1e-305;

  private static final double[] FLOORS = {1e-10, 1e-15, 1e-24, 1e-45, 1e-100, UNDERFLOW};

  /** The first floor suits errors down to this. */
  private static final double USUAL_ERROR = 1e-4;

  /** The law of the count after the present past. */
  @FunctionalInterface
  interface Law {
    /** Writes the first masses given each bit. Terms below the floor may be left out. */
    void masses(double[] givenZero, double[] givenOne, int length, double floor);
  }

  /** Where a detector decides "one". */
  @FunctionalInterface
  interface Region {
    /** Adds up the masses of the wrong decisions, into the misses and false alarms. */
    void weigh(double[] givenZero, double[] givenOne, int length, SymbolErrors into);
  }

  private final Law law;
  private final Region region;
  private final CountRange range;
  private final double tolerance;
  private final int[] lengths = new int[FLOORS.length];
  private double[] givenZero = {};
  private double[] givenOne = {};

  TotalCountErrors(Past past, Law law, Region region, int thresholds, SymbolModel model) {
    super(past, model.channel().p1(), thresholds);
    this.law = law;
    this.region = region;
    range = model.totalRange();
    tolerance = model.accuracy().tolerance();
  }

  @Override
  void compute() {
    int level = levelFor(USUAL_ERROR);
    while (true) {
      computeAt(level);
      double least = 1;
      for (int i = 0; i < thresholds(); i++) {
        least = Math.min(least, error(i));
      }
      int needed = levelFor(Math.max(least, FLOORS[level]));
      if (needed <= level) {
        return;
      }
      level = needed;
    }
  }

  private int levelFor(double error) {
    int level = 0;
    while (level + 1 < FLOORS.length && FLOORS[level] > tolerance * error) {
      level++;
    }
    return level;
  }

  private void computeAt(int level) {
    if (lengths[level] == 0) {
      lengths[level] = (int) range.reach(FLOORS[level]);
    }
    int length = lengths[level];
    if (givenZero.length < length) {
      givenZero = new double[length];
      givenOne = new double[length];
    }
    law.masses(givenZero, givenOne, length, FLOORS[level]);
    region.weigh(givenZero, givenOne, length, this);
  }
}
