package org.coopmc.detectors.direct;

import java.util.Arrays;
import org.coopmc.numerics.Interrupts;

/**
 * Viterbi's algorithm over the last few bits, in which each survivor supplies the interference of
 * its own older bits (Duel-Hallen and Heegard, "Delayed decision-feedback sequence estimation",
 * IEEE Transactions on Communications, 1989). It is exact when the memory spans every earlier bit
 * that has a tap. Not thread-safe.
 *
 * <p>A state's highest bit is the newest. Branch {@code bit × states + state} continues a state
 * with a bit, so branches 2n and 2n + 1 differ only in their oldest bit, and compete for state n.
 */
public final class Viterbi implements SampleLikelihood.Hypotheses {
  private final Taps taps;
  private final SurvivorTree tree;
  private final double logPriorOfZero;
  private final double logPriorOfOne;

  /** By state: the log-likelihood of its path, relative to the best. */
  private final double[] scores;

  private final double[] branchScores;
  private final double[] branchMeans;
  private int[] paths;
  private int[] nextPaths;
  private int states;
  private int symbol;

  /**
   * Prepares for frames of up to so many symbols.
   *
   * @param memory the bits in a state
   * @param logThreshold ln(P0/P1) to weigh frames by their priors, or else 0
   */
  public Viterbi(Taps taps, int symbols, int memory, double logThreshold) {
    this.taps = taps;
    tree = new SurvivorTree(taps, symbols);
    logPriorOfZero = Math.min(0, logThreshold);
    logPriorOfOne = Math.min(0, -logThreshold);
    int most = 1 << Math.min(memory, symbols - 1);
    scores = new double[most];
    paths = new int[most];
    nextPaths = new int[most];
    branchScores = new double[2 * most];
    branchMeans = new double[2 * most];
  }

  /** Names what is approximated when the memory is shorter than the interference. */
  public static String approximation(int memory) {
    return "reduced-state sequence search with a memory of " + memory;
  }

  /** Writes the likeliest frame that it finds. Ties go to the one. */
  public void decide(SampleLikelihood likelihood, int symbols, boolean[] decisions) {
    tree.reset();
    states = 1;
    scores[0] = 0;
    paths[0] = SurvivorTree.ROOT;
    for (symbol = 0; symbol < symbols; symbol++) {
      Interrupts.check();
      likelihood.weigh(symbol, this, branchScores);
      double best = addPathScores();
      if (best == Double.NEGATIVE_INFINITY) {
        // No path can explain this symbol, so it is no evidence between them.
        Arrays.fill(branchScores, 0);
        best = addPathScores();
      }
      selectSurvivors(best);
    }
    int winner = states - 1;
    while (scores[winner] < 0) {
      winner--;
    }
    tree.write(paths[winner], symbols, decisions);
  }

  @Override
  public int count() {
    return 2 * states;
  }

  @Override
  public double[] means(int sample) {
    double[] onPath = tree.means(symbol, sample);
    double signal = taps.signal(sample);
    for (int state = 0; state < states; state++) {
      double mean = onPath[paths[state]];
      branchMeans[state] = mean;
      branchMeans[states + state] = mean + signal;
    }
    return branchMeans;
  }

  /** Adds each branch's past and prior to its score, and returns the best. */
  private double addPathScores() {
    double best = Double.NEGATIVE_INFINITY;
    for (int branch = 0; branch < 2 * states; branch++) {
      double prior = branch < states ? logPriorOfZero : logPriorOfOne;
      double score = branchScores[branch] + scores[branch & (states - 1)] + prior;
      branchScores[branch] = score;
      best = score > best ? score : best;
    }
    return best;
  }

  private void selectSurvivors(double best) {
    boolean full = states == scores.length;
    int survivors = full ? states : 2 * states;
    for (int state = 0; state < survivors; state++) {
      int branch = state;
      if (full) {
        branch = 2 * state + (branchScores[2 * state + 1] >= branchScores[2 * state] ? 1 : 0);
      }
      int path = paths[branch & (states - 1)];
      nextPaths[state] = branch < states ? path : tree.withOne(path, symbol);
      scores[state] = branchScores[branch] - best;
    }
    int[] spare = paths;
    paths = nextPaths;
    nextPaths = spare;
    states = survivors;
    tree.retain(paths, states);
  }
}
