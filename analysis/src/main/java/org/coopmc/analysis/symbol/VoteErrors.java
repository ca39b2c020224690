package org.coopmc.analysis.symbol;

import java.util.Arrays;
import org.coopmc.analysis.counts.Floor;
import org.coopmc.analysis.history.Past;
import org.coopmc.numerics.Tails;

/**
 * The errors of a vote among K counts: tails of a Poisson binomial law, in K² steps. A threshold on
 * one count is a vote of one.
 */
final class VoteErrors extends SymbolErrors {
  /** The source of the votes, on the symbol after the past. */
  @FunctionalInterface
  interface Voters {
    /** Casts each voter's vote, for each fusion threshold. */
    void vote(Floor floor, VoteErrors into);
  }

  private final Voters voters;

  /**
   * By threshold, the law of the wrong votes so far; the last entry is "enough to lose the vote".
   */
  private final double[][] wrongOnZero;

  private final double[][] wrongOnOne;

  /** Creates the errors when {@code needed} of {@code size} votes decide "one". */
  VoteErrors(SymbolModel model, Past past, int thresholds, int needed, int size, Voters voters) {
    super(past, model.channel().p1(), thresholds, model.toleranceOfTails());
    this.voters = voters;
    wrongOnZero = new double[thresholds][needed + 1];
    wrongOnOne = new double[thresholds][size - needed + 2];
  }

  /** Adds a vote, with its chances of being "one" and "zero" given each bit. */
  void cast(int threshold, Tails onZero, Tails onOne) {
    addVote(wrongOnZero[threshold], onZero.atLeast(), onZero.below());
    addVote(wrongOnOne[threshold], onOne.below(), onOne.atLeast());
  }

  @Override
  void compute(Floor floor) {
    for (int i = 0; i < misses.length; i++) {
      start(wrongOnZero[i]);
      start(wrongOnOne[i]);
    }
    voters.vote(floor, this);
    for (int i = 0; i < misses.length; i++) {
      falseAlarms[i] = wrongOnZero[i][wrongOnZero[i].length - 1];
      misses[i] = wrongOnOne[i][wrongOnOne[i].length - 1];
    }
  }

  private static void start(double[] law) {
    Arrays.fill(law, 0);
    law[0] = 1;
  }

  private static void addVote(double[] law, double wrong, double right) {
    int last = law.length - 1;
    law[last] += wrong * law[last - 1];
    for (int n = last - 1; n > 0; n--) {
      law[n] = right * law[n] + wrong * law[n - 1];
    }
    law[0] *= right;
  }
}
