/** Searches over real-valued shares of the budget and positions, by GlobalSearch and SQP. */
@NullMarked
package org.coopmc.optimization.design.continuous;

import org.jspecify.annotations.NullMarked;
