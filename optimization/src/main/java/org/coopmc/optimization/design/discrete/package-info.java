/** Searches over whole molecules and thresholds. */
@NullMarked
package org.coopmc.optimization.design.discrete;

import org.jspecify.annotations.NullMarked;
