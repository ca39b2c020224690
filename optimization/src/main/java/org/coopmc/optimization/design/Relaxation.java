package org.coopmc.optimization.design;

import java.util.List;
import org.coopmc.optimization.solver.Status;

/**
 * The answer to the paper's relaxed problem, before any rounding (Fang et al., 2019, section V).
 *
 * @param allocation each relay's molecules (S_k), as reals that sum to the budget
 * @param threshold the fusion centre's constant threshold (ξ), as a real
 * @param error the smooth approximation (Q♯) there, which is not the true error
 * @param status how the local solve that found it ended
 * @see DesignResult#relaxation
 * @since 0.1.0
 */
public record Relaxation(List<Double> allocation, double threshold, double error, Status status) {
  /** Copies the list. */
  public Relaxation {
    allocation = List.copyOf(allocation);
  }
}
