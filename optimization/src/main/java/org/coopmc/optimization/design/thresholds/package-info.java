/** The thresholds that a search may change: first guesses, and searches along each. */
@NullMarked
package org.coopmc.optimization.design.thresholds;

import org.jspecify.annotations.NullMarked;
