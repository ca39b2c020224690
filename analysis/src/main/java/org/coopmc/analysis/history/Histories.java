package org.coopmc.analysis.history;

/** A fixed, weighted set of histories, over which an error is averaged. Immutable. */
public abstract class Histories {
  /** What is done with each history. */
  @FunctionalInterface
  public interface Visitor {
    /** Is called while the past holds the history. The weights of a group add up to about 1. */
    void visit(int group, double weight);
  }

  /** Returns the number of independent groups, each of which estimates the average by itself. */
  public int groups() {
    return 1;
  }

  /** Returns how many symbols of a frame the histories and the symbols after them span. */
  public abstract int symbols();

  /** Brings the past to each history in turn, on a branch. */
  public abstract void forEach(Past past, Visitor visitor);
}
