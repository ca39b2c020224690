/** What the solvers share with the rest of this module. Not exported. */
@NullMarked
package org.coopmc.optimization.solver.internal;

import org.jspecify.annotations.NullMarked;
