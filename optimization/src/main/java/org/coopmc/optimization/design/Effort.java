package org.coopmc.optimization.design;

/** The work that solvers report, and whether any of it was cut short. For one thread. */
final class Effort {
  private long evaluations;
  private int localSolves;
  private boolean finished = true;

  void add(long moreEvaluations, int moreLocalSolves) {
    evaluations += moreEvaluations;
    localSolves += moreLocalSolves;
  }

  /** Notes whether a step on which the result rests ran to its end. */
  void ended(boolean settled) {
    finished &= settled;
  }

  long evaluations() {
    return evaluations;
  }

  int localSolves() {
    return localSolves;
  }

  boolean finished() {
    return finished;
  }
}
