package org.coopmc.optimization.design.scoring;

import java.util.List;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.DoubleSupplier;
import org.coopmc.analysis.Objective;
import org.coopmc.channel.Channel;
import org.coopmc.channel.InvalidInputException;
import org.coopmc.detectors.Design;
import org.coopmc.numerics.Interrupts;
import org.coopmc.numerics.Workers;

/**
 * The error on fixed histories, with a count of its evaluations and an estimate of their cost.
 * Searches size themselves by that estimate, never by a clock, so that their results repeat.
 */
public final class Scorer {
  /** Less work than this is over before another thread would have woken. */
  private static final double WORTH_SHARING = 2e-3;

  private static final Workers CALLER = Workers.upTo(1);

  private final Objective objective;
  private final int histories;
  private final double seconds;
  private final Workers workers;
  private final SearchProgress progress;
  private final LongAdder evaluations = new LongAdder();

  /** Takes the error, the most histories that it averages, and the estimated seconds for that. */
  Scorer(
      Objective objective,
      int histories,
      double seconds,
      Workers workers,
      SearchProgress progress) {
    this.progress = progress;
    this.histories = histories;
    this.objective = objective;
    this.seconds = seconds;
    this.workers = workers;
  }

  /** Returns the logarithm of an error, which is what solvers see: 1e-9 is below any tolerance. */
  public static double logarithm(double error) {
    return Math.log(Math.max(error, Double.MIN_NORMAL));
  }

  /** Returns the same error on the calling thread alone, with a count of its own. */
  public Scorer alone() {
    return new Scorer(objective, histories, seconds, CALLER, progress);
  }

  public ScoredDesign score(Channel channel, Design design) {
    return new ScoredDesign(channel, design, evaluate(() -> objective.error(channel, design)));
  }

  /** Returns the error's logarithm with a real allocation in place of the design's. */
  public double logError(Channel channel, Design design, double[] allocation) {
    return logarithm(evaluate(() -> objective.error(channel, design, allocation)));
  }

  public List<ScoredDesign> scoreAll(Channel channel, List<Design> designs) {
    return designs.size() * seconds < WORTH_SHARING
        ? designs.stream().map(design -> score(channel, design)).toList()
        : workers.map(designs, design -> score(channel, design));
  }

  public Workers workers() {
    return workers;
  }

  public int histories() {
    return histories;
  }

  public double seconds() {
    return seconds;
  }

  /** Returns about how many evaluations fit in so many seconds. */
  public double affordable(double time) {
    return time / seconds;
  }

  public long evaluations() {
    return evaluations.sum();
  }

  public Objective objective() {
    return objective;
  }

  private double evaluate(DoubleSupplier error) {
    Interrupts.check();
    evaluations.increment();
    progress.countEvaluation();
    try {
      return error.getAsDouble();
    } catch (InvalidInputException tooLarge) {
      // The start has been analysed, so only this design's counts can be past the limits.
      return 1;
    }
  }
}
