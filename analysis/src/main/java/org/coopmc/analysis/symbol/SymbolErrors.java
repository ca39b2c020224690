package org.coopmc.analysis.symbol;

import java.util.Arrays;
import org.coopmc.analysis.counts.Floor;
import org.coopmc.analysis.history.Histories;
import org.coopmc.analysis.history.Past;
import org.coopmc.numerics.Interrupts;

/**
 * The chances of a miss and of a false alarm on the symbol that follows a past, for each of some
 * fusion thresholds. Not thread-safe.
 *
 * <p>Masses below a {@link Floor} are left out. The floor starts high, which is quick, and is
 * lowered until it is negligible beside the error found.
 */
public abstract class SymbolErrors {
  /** The first floor suits errors down to this. */
  private static final double USUAL_ERROR = 1e-4;

  /** A sum of masses that comes this near to 1 lacks only rounding and the masses left out. */
  private static final double CERTAIN = 1 - 1e-10;

  /** Pr("zero" | a one was sent), by fusion threshold. */
  final double[] misses;

  /** Pr("one" | a zero was sent), by fusion threshold. */
  final double[] falseAlarms;

  private final Past past;
  private final double p1;
  private final double tolerance;

  /** The floor to try first: the one that the last history needed. */
  private Floor floor;

  /** See {@link #setErrorScale}. */
  private double errorScale;

  /**
   * Creates the errors.
   *
   * @param tolerance the share of the error that masses left out may hold; 0 keeps the lowest floor
   */
  SymbolErrors(Past past, double p1, int thresholds, double tolerance) {
    this.past = past;
    this.p1 = p1;
    this.tolerance = tolerance;
    misses = new double[thresholds];
    falseAlarms = new double[thresholds];
    floor = Floor.losingAtMost(tolerance * USUAL_ERROR);
  }

  /** Fills in the misses and false alarms, summing each directly. */
  abstract void compute(Floor floor);

  /** Returns how much a lattice can have changed the last error; 0 if none was used. */
  public double latticeBound() {
    return 0;
  }

  /**
   * Says how large the average is that the next errors join, so that far smaller terms are skipped.
   */
  public final void setErrorScale(double average) {
    errorScale = average;
  }

  /** Computes the errors for the history that the past holds now. */
  public final void evaluate() {
    Floor used;
    do {
      Interrupts.check();
      used = floor;
      compute(used);
      double least = 1;
      for (int i = 0; i < misses.length; i++) {
        misses[i] = misses[i] > CERTAIN ? 1 : misses[i];
        falseAlarms[i] = falseAlarms[i] > CERTAIN ? 1 : falseAlarms[i];
        least = Math.min(least, error(i));
      }
      floor = used.neededFor(Math.max(least, errorScale), tolerance);
    } while (floor.isBelow(used));
  }

  /**
   * Returns the average error, by fusion threshold and then by group of histories. Each group's
   * weights are scaled to a sum of 1, so that two designs with the same errors tie.
   */
  public final double[][] averageOver(Histories histories) {
    double[][] sums = new double[misses.length][histories.groups()];
    double[] totals = new double[sums.length];
    double[] weights = new double[histories.groups()];
    histories.forEach(
        past,
        (group, weight) -> {
          evaluate();
          weights[group] += weight;
          double least = Double.POSITIVE_INFINITY;
          for (int i = 0; i < sums.length; i++) {
            double error = weight * error(i);
            sums[i][group] += error;
            totals[i] += error;
            least = Math.min(least, totals[i]);
          }
          errorScale = least / weights.length;
        });
    for (double[] byGroup : sums) {
      Arrays.setAll(byGroup, group -> weights[group] > 0 ? byGroup[group] / weights[group] : 0);
    }
    return sums;
  }

  public final Past past() {
    return past;
  }

  /** Returns the last miss, at the first fusion threshold. */
  public final double miss() {
    return misses[0];
  }

  /** Returns the last false alarm, at the first fusion threshold. */
  public final double falseAlarm() {
    return falseAlarms[0];
  }

  /** Returns the last error, at the fusion threshold with this index. */
  public final double error(int threshold) {
    return p1 * misses[threshold] + (1 - p1) * falseAlarms[threshold];
  }
}
