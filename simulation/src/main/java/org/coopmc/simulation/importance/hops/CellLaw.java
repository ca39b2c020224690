package org.coopmc.simulation.importance.hops;

import java.util.Arrays;

/**
 * The exact law of a cell's count T, and of that law tilted by e^(θ·T). Immutable.
 *
 * <p>T is Poisson noise plus what each release adds. In the count model that is Poisson too. With
 * particles, the cells of a hop take turns to claim molecules, and each that is still unclaimed
 * adds n to this cell with a known chance. So a cell's law, given the cells before it, does not
 * depend on how those were tilted.
 */
public final class CellLaw {
  /** Stands for the law of a molecule in the count model. */
  static final double[] POISSON = {};

  /** The law of a molecule that this cell never claims. */
  static final double[] NEVER = {1};

  /** No tilt needs to go further: this multiplies a Poisson mean by about 9 million. */
  static final double STEEPEST = 16;

  /**
   * A cell's law, tilted.
   *
   * @param theta θ
   * @param factor e^θ
   * @param logNormalisers by lag, ln E[e^(θ·n)] for what one particle adds; none if not needed
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Tilt(double theta, double factor, double[] logNormalisers) {}

  private final Cell cell;
  private final double noise;
  private final double[] means;
  private final double[][] molecules;
  private final double steepest;

  /**
   * Creates a law.
   *
   * @param noise the mean background count
   * @param means by lag, the mean that one unclaimed molecule adds
   * @param molecules by lag, the chance that it adds n, at index n
   * @param steepest the largest θ that can be drawn
   */
  CellLaw(Cell cell, double noise, double[] means, double[][] molecules, double steepest) {
    this.cell = cell;
    this.noise = noise;
    this.means = means;
    this.molecules = molecules;
    this.steepest = steepest;
  }

  public Cell cell() {
    return cell;
  }

  /** Returns the mean background count. */
  public double noise() {
    return noise;
  }

  /** Returns the largest θ that can be drawn. */
  public double steepest() {
    return steepest;
  }

  /** Returns ln E[e^(θ·n)] for what one molecule adds at a lag, over the mean of n. */
  public double cumulant(int lag, double theta) {
    return hasNoShape(lag) ? Math.expm1(theta) : logNormaliser(lag, theta) / means[lag];
  }

  /** Returns the slope of {@link #cumulant}: the factor by which the tilt multiplies the mean. */
  public double gain(int lag, double theta) {
    if (hasNoShape(lag)) {
      return Math.exp(theta);
    }
    double[] law = molecules[lag];
    double mean = 0;
    for (int n = 1; n < law.length; n++) {
      mean += n * law[n] * Math.exp(theta * n);
    }
    return mean * Math.exp(-logNormaliser(lag, theta)) / means[lag];
  }

  /** Returns the law tilted by θ, which is at most {@link #steepest}. */
  public Tilt tilt(double theta) {
    double[] logs = new double[theta == 0 || isPoisson() ? 0 : means.length];
    Arrays.setAll(logs, lag -> logNormaliser(lag, theta));
    return new Tilt(theta, Math.exp(theta), logs);
  }

  /** Returns the mean sightings of a molecule that it claims at a lag, under a tilt. */
  public double burstLength(int lag, double theta) {
    return hasNoShape(lag) ? 1 : gain(lag, theta) * means[lag] / chance(lag, Math.exp(theta));
  }

  boolean isPoisson() {
    return molecules[0].length == POISSON.length;
  }

  double mean(int lag) {
    return means[lag];
  }

  /** Tells whether it may claim molecules of a lag. */
  boolean claims(int lag) {
    return molecules[lag].length > 1;
  }

  /** Returns the chance that it claims a molecule of a lag, given e^θ. */
  double chance(int lag, double factor) {
    double[] law = molecules[lag];
    double claimed = 0;
    for (int n = law.length - 1; n > 0; n--) {
      claimed = (claimed + law[n]) * factor;
    }
    return claimed / (law[0] + claimed);
  }

  /** Tells whether a lag has no law of its own, so that a Poisson one may stand for it. */
  private boolean hasNoShape(int lag) {
    return lag >= molecules.length || !claims(lag) || means[lag] == 0;
  }

  private double logNormaliser(int lag, double theta) {
    double[] law = molecules[lag];
    // e^(θn) − 1 by recursion, which keeps its precision for a small θ.
    double step = Math.expm1(theta);
    double excess = 0;
    double sum = 0;
    for (int n = 1; n < law.length; n++) {
      excess += step * (1 + excess);
      sum += law[n] * excess;
    }
    return Math.log1p(sum);
  }
}
