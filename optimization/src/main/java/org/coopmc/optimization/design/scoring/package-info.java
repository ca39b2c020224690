/** The problem as searches see it, the error by which they compare designs, and their progress. */
@NullMarked
package org.coopmc.optimization.design.scoring;

import org.jspecify.annotations.NullMarked;
