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

  private static final double[] FLOORS = {1e-13, 1e-18, 1e-27, 1e-48, 1e-100, UNDERFLOW};

  /** The masses below a floor add up to no more than about so many times the floor. */
  private static final double DROPPED = 1e3;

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

  /** The floor to try first: the one that the last history needed. */
  private int level;

  TotalCountErrors(Past past, Law law, Region region, int thresholds, SymbolModel model) {
    super(past, model.channel().p1(), thresholds);
    this.law = law;
    this.region = region;
    range = model.totalRange();
    tolerance = model.accuracy().tolerance();
    level = levelFor(USUAL_ERROR);
  }

  @Override
  void compute() {
    int used;
    do {
      used = level;
      computeAt(used);
      double least = 1;
      for (int i = 0; i < thresholds(); i++) {
        least = Math.min(least, error(i));
      }
      level = levelFor(Math.max(Math.max(least, yardstick), FLOORS[used]));
    } while (level > used);
  }

  private int levelFor(double error) {
    int needed = 0;
    while (needed + 1 < FLOORS.length && DROPPED * FLOORS[needed] > tolerance * error) {
      needed++;
    }
    return needed;
  }

  private void computeAt(int floor) {
    if (lengths[floor] == 0) {
      lengths[floor] = (int) range.reach(FLOORS[floor]);
    }
    int length = lengths[floor];
    if (givenZero.length < length) {
      givenZero = new double[length];
      givenOne = new double[length];
    }
    law.masses(givenZero, givenOne, length, FLOORS[floor]);
    region.weigh(givenZero, givenOne, length, this);
  }
}
