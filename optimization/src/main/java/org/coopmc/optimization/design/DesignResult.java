package org.coopmc.optimization.design;

import java.util.List;
import java.util.Optional;

/**
 * What a {@link DesignOptimizer} found.
 *
 * @param before the start, as it was given
 * @param after the best design found. It is never worse than a start that keeps to the budget and
 *     to the limits on positions
 * @param relaxation the answer to the paper's relaxed problem, where the search went by way of it
 * @param finished whether the search ran to its end; if not, its limit on effort stopped it while
 *     it was still finding gains
 * @param evaluations how many designs it evaluated
 * @param localSolves how many local solves it ran
 * @param notes what the user should know about the start or the result, a sentence each
 * @param approximations the names of whatever the search approximated
 * @see DesignOptimizer#optimize
 * @since 0.1.0
 */
public record DesignResult(
    RatedDesign before,
    RatedDesign after,
    Optional<Relaxation> relaxation,
    boolean finished,
    long evaluations,
    int localSolves,
    List<String> notes,
    List<String> approximations) {
  /** Copies the lists. */
  public DesignResult {
    notes = List.copyOf(notes);
    approximations = List.copyOf(approximations);
  }
}
