/**
 * Smooth constrained minimisation, local and global. Nothing here knows of molecules.
 *
 * <p>State a {@link org.coopmc.optimization.solver.Problem}, then hand it to {@link
 * org.coopmc.optimization.solver.Sqp} for a minimum near a start, or to {@link
 * org.coopmc.optimization.solver.GlobalSearch} for the best of many. Bad arguments throw {@link
 * java.lang.IllegalArgumentException}; interrupting the calling thread ends a solve with a {@link
 * java.util.concurrent.CancellationException}.
 */
@NullMarked
package org.coopmc.optimization.solver;

import org.jspecify.annotations.NullMarked;
