/**
 * Chooses a link's allocation, thresholds and relay positions, to minimise a detector's error with
 * genie history.
 *
 * <p>State a {@link org.coopmc.optimization.design.DesignProblem} and hand it to a {@link
 * org.coopmc.optimization.design.DesignOptimizer}.
 */
@NullMarked
package org.coopmc.optimization.design;

import org.jspecify.annotations.NullMarked;
