package org.coopmc.optimization.design;

import java.util.function.DoubleConsumer;
import org.coopmc.analysis.Analysis;
import org.coopmc.channel.InvalidInputException;
import org.coopmc.numerics.Workers;
import org.coopmc.optimization.solver.GlobalSearch;

/**
 * Solves {@linkplain DesignProblem design problems}. Immutable.
 *
 * <p>Designs are judged by the detector's true error with genie history, in the channel's count
 * model. For a frame average they are compared on one fixed sample of histories, and the start and
 * the winner are then estimated on fresh ones. Results depend on the seed, and not on the threads
 * or the machine's speed. An interrupt ends the work with a {@link
 * java.util.concurrent.CancellationException}.
 *
 * @see GlobalSearch
 * @since 0.1.0
 */
public final class DesignOptimizer {
  final boolean exhaustive;
  final double precision;
  final long seed;
  final int threads;
  final DoubleConsumer progress;
  final Analysis analysis;

  private DesignOptimizer(
      boolean exhaustive, double precision, long seed, int threads, DoubleConsumer progress) {
    this.exhaustive = exhaustive;
    this.precision = precision;
    this.seed = seed;
    this.threads = threads;
    this.progress = progress;
    analysis = Analysis.defaults().withPrecision(precision).withSeed(seed).withThreads(threads);
  }

  /**
   * Returns the optimiser that runs GlobalSearch around SQP on real values, and then polishes whole
   * numbers by the true error. It bounds its own effort, to some seconds for usual links. It starts
   * with a precision of 1%, seed 1 and one thread.
   */
  public static DesignOptimizer global() {
    return new DesignOptimizer(false, 0.01, 1, 1, done -> {});
  }

  /**
   * Returns the optimiser that tries every design, as a check on the other. N molecules split among
   * K relays in C(N + K − 1, K − 1) ways; it refuses work estimated at over 15 minutes on one core,
   * and it cannot vary positions.
   */
  public static DesignOptimizer exhaustive() {
    return new DesignOptimizer(true, 0.01, 1, 1, done -> {});
  }

  /**
   * Returns this optimiser with the relative standard error wanted of frame averages, above 0 and
   * below 1. A finer one also enlarges the sample on which designs are compared.
   */
  public DesignOptimizer withPrecision(double relativeError) {
    return new DesignOptimizer(exhaustive, relativeError, seed, threads, progress);
  }

  /** Returns this optimiser with another seed for trial points and sampled histories. */
  public DesignOptimizer withSeed(long value) {
    return new DesignOptimizer(exhaustive, precision, value, threads, progress);
  }

  /** Returns this optimiser with the most threads that it may use. */
  public DesignOptimizer withThreads(int count) {
    return new DesignOptimizer(exhaustive, precision, seed, count, progress);
  }

  /**
   * Returns this optimiser with a listener for the estimated share of the work done, which rises
   * from 0 to 1. Any of the optimiser's threads may call it, one at a time.
   *
   * @since 0.2.0
   */
  public DesignOptimizer withProgress(DoubleConsumer listener) {
    return new DesignOptimizer(exhaustive, precision, seed, threads, listener);
  }

  /**
   * Returns the best design found.
   *
   * @throws InvalidInputException if the start cannot be analysed, if something to be varied cannot
   *     be, if the relays do not fit within the bounds, or if an exhaustive search is too large
   */
  public DesignResult optimize(DesignProblem problem) {
    problem.checkVariables();
    if (exhaustive && problem.varies(Variable.POSITIONS)) {
      throw new InvalidInputException(
          "exhaustive search cannot vary positions, which are continuous; use the global solver");
    }
    Workers workers = Workers.upTo(threads);
    return new DesignRun(this, problem, workers).optimize();
  }
}
