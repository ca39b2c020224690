package org.coopmc.analysis.ratios;

import java.util.Arrays;

/**
 * The tails of a sum of many independent, true log-likelihood ratios, by convolution on a lattice,
 * with a bound on what that loses. Not thread-safe.
 *
 * <p>Splitting each outcome between its two neighbours on the lattice, so that its masses under
 * both bits are kept, gives a detector more to go on than the real one has. Joining the outcomes in
 * each cell gives it less. So the two enclose the real risk, miss + λ·(false alarm) at threshold ln
 * λ, and their gap is of second order in the step (Tal and Vardy, "How to construct polar codes",
 * IEEE Trans. Inf. Theory 59, 2013, upgrade and degrade channels in this way). The estimate is the
 * split one, which is continuous in the design.
 */
public final class BoundedLattice implements RatioSum {
  /**
   * The most cells. Only sums whose error is near underflow are so wide as to need a longer step.
   */
  private static final int MAX_CELLS = 1 << 16;

  /** How many cells to each side of the threshold stay resolved, for {@link #bound}. */
  private static final int MARGIN = 12;

  /** Room in the bound, which can be tight, for rounding and for the joined tails of the terms. */
  private static final double ROUNDING = 1e-9;

  private final double p1;
  private final boolean bounded;
  private final double loss;
  private final double threshold;
  private final RatioLaw[] placed;
  private final RatioLaw sum = new RatioLaw();
  private double[] cellsZero = {};
  private double[] cellsOne = {};
  private double step;

  /**
   * Creates a lattice.
   *
   * @param loss the share of the error that it aims to lose at most
   * @param bounded whether to bound what it did lose, which doubles the cost
   */
  public BoundedLattice(int relays, double threshold, double p1, double loss, boolean bounded) {
    this.p1 = p1;
    this.bounded = bounded;
    this.threshold = threshold;
    this.loss = loss;
    placed = new RatioLaw[relays];
    Arrays.setAll(placed, k -> new RatioLaw());
  }

  /** Returns the step at which the gap, about terms·step²/32 of the error, equals the loss. */
  public static double step(int terms, double loss) {
    return Math.sqrt(32 * loss / terms);
  }

  @Override
  public Errors errors(RatioLaw[] terms, int count, double negligible) {
    double lowest = 0;
    double highest = 0;
    double divergence = 0;
    for (int k = 0; k < count; k++) {
      lowest += terms[k].lowest();
      highest += terms[k].highest();
      divergence += terms[k].divergence();
    }
    // A narrow sum is denser at the threshold. Its variance is about the divergence.
    double narrowness = Math.max(1e-4, Math.min(1, Math.sqrt(divergence) / 3));
    double width = Math.min(threshold - lowest, highest - threshold);
    step = Math.max(step(count, loss * narrowness), width / MAX_CELLS);
    for (int k = 0; k < count; k++) {
      // The first term carries the offset that puts the threshold midway between two points.
      split(terms[k], k == 0 ? threshold + step / 2 : 0, placed[k]);
    }
    convolve(count, false);
    double miss = sum.miss(threshold);
    double falseAlarm = sum.falseAlarm(threshold);
    return new Errors(miss, falseAlarm, bounded ? bound(terms, count, falseAlarm) : 0);
  }

  /**
   * Bounds the distance from p1·miss + (1 − p1)·falseAlarm to the real error, while {@code sum}
   * holds the law of the split terms.
   *
   * <p>Unless the threshold is the best for the prior, the error is not a multiple of the risk, and
   * the false alarm needs a bound of its own. It is the slope of the risk, which is concave in λ,
   * so it lies between the slopes of chords to either side.
   */
  private double bound(RatioLaw[] terms, int count, double falseAlarm) {
    double[] lowerRisks = new double[2 * MARGIN + 1];
    Arrays.setAll(lowerRisks, i -> risk(threshold + (i - MARGIN) * step));
    for (int k = 0; k < count; k++) {
      join(terms[k], placed[k]);
    }
    convolve(count, true);
    double upperRisk = Math.max(risk(threshold), lowerRisks[MARGIN]);
    double ratio = Math.exp(threshold);
    double least = 0;
    double most = Math.min(1, upperRisk / ratio);
    for (int i = 1; i <= MARGIN; i++) {
      least = Math.max(least, (lowerRisks[MARGIN + i] - upperRisk) / ratio / Math.expm1(i * step));
      most = Math.min(most, (lowerRisks[MARGIN - i] - upperRisk) / ratio / Math.expm1(-i * step));
    }
    double ofFalseAlarm = Math.max(Math.abs(most - falseAlarm), Math.abs(falseAlarm - least));
    double gap = upperRisk * (1 + ROUNDING) - lowerRisks[MARGIN];
    return p1 * gap + Math.abs(1 - p1 - p1 * ratio) * ofFalseAlarm;
  }

  private double risk(double at) {
    return sum.miss(at) + Math.exp(at) * sum.falseAlarm(at);
  }

  private void split(RatioLaw term, double offset, RatioLaw into) {
    into.clear();
    double growth = Math.expm1(step);
    for (int i = 0; i < term.size; i++) {
      double cell = Math.floor((term.values[i] - offset) / step);
      double excess = Math.max(0, Math.expm1(term.values[i] - offset - cell * step));
      double upZero = Math.min(1, excess / growth);
      double upOne = upZero * (1 + growth) / (1 + excess);
      double downOne = (1 - upZero) / (1 + excess);
      double zero = term.givenZero[i];
      double one = term.givenOne[i];
      into.merge(offset + cell * step, zero * (1 - upZero), one * downOne);
      into.merge(offset + (cell + 1) * step, zero * upZero, one * upOne);
    }
  }

  private void join(RatioLaw term, RatioLaw into) {
    into.clear();
    for (int i = 0; i < term.size; i++) {
      into.merge(Math.floor(2 * term.values[i] / step), term.givenZero[i], term.givenOne[i]);
    }
    for (int i = 0; i < into.size; i++) {
      into.values[i] = Math.log(into.givenOne[i] / into.givenZero[i]);
    }
  }

  /** Leaves the law of the placed terms' sum in {@code sum}. */
  private void convolve(int count, boolean offLattice) {
    double restLowest = 0;
    double restHighest = 0;
    sum.clear();
    for (int k = 0; k < count; k++) {
      if (placed[k].size == 0) {
        return;
      }
      restLowest += placed[k].lowest();
      restHighest += placed[k].highest();
    }
    sum.add(0, 1, 1);
    for (int k = 0; k < count && sum.size > 0; k++) {
      restLowest -= placed[k].lowest();
      restHighest -= placed[k].highest();
      // Past these cells no later term can change the decision, so one cell holds all beyond.
      int floor = cell(threshold - restHighest) - MARGIN - 2;
      int ceiling = cell(threshold - restLowest) + MARGIN + 2;
      int first = clamp(cell(sum.lowest() + placed[k].lowest()) - 1, floor, ceiling);
      int last = clamp(cell(sum.highest() + placed[k].highest()) + 1, first, ceiling);
      addTerm(placed[k], first, last - first + 1, offLattice);
    }
  }

  private void addTerm(RatioLaw term, int first, int cells, boolean offLattice) {
    if (cellsZero.length < cells) {
      cellsZero = new double[2 * cells];
      cellsOne = new double[2 * cells];
    }
    double[] zeros = cellsZero;
    double[] ones = cellsOne;
    double perStep = 1 / step;
    for (int j = 0; j < term.size; j++) {
      double shift = (term.values[j] - threshold) * perStep - first;
      double zero = term.givenZero[j];
      double one = term.givenOne[j];
      for (int i = 0; i < sum.size; i++) {
        int cell = clamp((int) (sum.values[i] * perStep + shift), 0, cells - 1);
        zeros[cell] += zero * sum.givenZero[i];
        ones[cell] += one * sum.givenOne[i];
      }
    }
    sum.clear();
    for (int cell = 0; cell < cells; cell++) {
      if (RatioLaw.ambiguous(zeros[cell], ones[cell])) {
        boolean mixed = offLattice || cell == 0 || cell == cells - 1;
        double centre = threshold + (first + cell + 0.5) * step;
        sum.add(mixed ? Math.log(ones[cell] / zeros[cell]) : centre, zeros[cell], ones[cell]);
      }
      zeros[cell] = 0;
      ones[cell] = 0;
    }
  }

  private int cell(double value) {
    return (int) Math.floor((value - threshold) / step);
  }

  private static int clamp(int value, int low, int high) {
    return Math.max(low, Math.min(high, value));
  }
}
