package org.coopmc.optimization.design.scoring;

/** The work that solvers report, and whether any of it was cut short. For one thread. */
public final class SearchWork {
  /** A stage that gains less than this share of the error has nothing left to find. */
  private static final double WORTHWHILE = 5e-3;

  private long evaluations;
  private int localSolves;
  private boolean finished = true;

  public void add(long moreEvaluations, int moreLocalSolves) {
    evaluations += moreEvaluations;
    localSolves += moreLocalSolves;
  }

  /** Notes how a last stage ended, given the error before and after it. */
  public void ended(boolean settled, double before, double after) {
    finished &= settled || after >= before * (1 - WORTHWHILE);
  }

  public long evaluations() {
    return evaluations;
  }

  public int localSolves() {
    return localSolves;
  }

  public boolean finished() {
    return finished;
  }
}
