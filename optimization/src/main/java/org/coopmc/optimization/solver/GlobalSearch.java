package org.coopmc.optimization.solver;

import java.util.Objects;
import java.util.function.UnaryOperator;
import org.coopmc.numerics.Workers;

/**
 * Looks for the lowest of many local minima with few local solves (Ugray et al., INFORMS Journal on
 * Computing 19, 2007). Immutable. Like any such method it cannot prove that it has succeeded.
 *
 * <p>It solves from the start, and draws trial points by scatter search, scoring each by its
 * objective plus 1000 times its violations. Stage one solves from the best of the first fifth.
 * Stage two solves from a later point only if that scores below a threshold and lies outside the
 * basins of the minima known so far.
 *
 * <p>Trial points fill the bounds, so give tight ones; an unbounded variable is sampled within
 * 10·(1 + |start|) of the start. The result depends on the seed, never on the number of threads.
 *
 * @see Sqp
 * @since 0.1.0
 */
public final class GlobalSearch {
  final LocalSolver localSolver;
  final int trialPoints;
  final int maxLocalSolves;
  final UnaryOperator<double[]> repair;
  final long seed;
  final int threads;

  private GlobalSearch(
      LocalSolver localSolver,
      int trialPoints,
      int maxLocalSolves,
      UnaryOperator<double[]> repair,
      long seed,
      int threads) {
    this.localSolver = Objects.requireNonNull(localSolver, "localSolver");
    this.trialPoints = Arguments.atLeastOne("the number of trial points", trialPoints);
    this.maxLocalSolves = Arguments.atLeastOne("the limit on local solves", maxLocalSolves);
    this.repair = Objects.requireNonNull(repair, "repair");
    this.seed = seed;
    this.threads = Arguments.atLeastOne("the number of threads", threads);
  }

  /** Returns a search around {@link Sqp}, with 1000 trial points, seed 1 and one thread. */
  public static GlobalSearch create() {
    return new GlobalSearch(Sqp.create(), 1000, Integer.MAX_VALUE, x -> x, 1, 1);
  }

  /** Returns this search around another local solver. */
  public GlobalSearch withLocalSolver(LocalSolver solver) {
    return new GlobalSearch(solver, trialPoints, maxLocalSolves, repair, seed, threads);
  }

  /** Returns this search with another number of trial points. */
  public GlobalSearch withTrialPoints(int count) {
    return new GlobalSearch(localSolver, count, maxLocalSolves, repair, seed, threads);
  }

  /** Returns this search with a limit on its local solves. By default there is none. */
  public GlobalSearch withMaxLocalSolves(int count) {
    return new GlobalSearch(localSolver, trialPoints, count, repair, seed, threads);
  }

  /**
   * Returns this search with a map that moves each trial point towards the constraints before it is
   * scored. That matters with equalities, which a random point never meets: if shares must sum to
   * one, divide them by their sum. The map may change and return its argument.
   */
  public GlobalSearch withRepair(UnaryOperator<double[]> map) {
    return new GlobalSearch(localSolver, trialPoints, maxLocalSolves, map, seed, threads);
  }

  /** Returns this search with another seed for its trial points. */
  public GlobalSearch withSeed(long value) {
    return new GlobalSearch(localSolver, trialPoints, maxLocalSolves, repair, value, threads);
  }

  /** Returns this search on so many threads, which call the problem's functions concurrently. */
  public GlobalSearch withThreads(int count) {
    return new GlobalSearch(localSolver, trialPoints, maxLocalSolves, repair, seed, count);
  }

  /** Searches, from a start that is first moved within the bounds and need not be feasible. */
  public GlobalResult solve(Problem problem, double... start) {
    Workers workers = Workers.upTo(threads);
    return new GlobalRun(this, problem, problem.admit("the start", start), workers).solve();
  }
}
