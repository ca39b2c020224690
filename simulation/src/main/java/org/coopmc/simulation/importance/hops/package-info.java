/**
 * Draws a hop's counts with some of them tilted, and knows how much likelier that made them. Not
 * exported.
 */
@NullMarked
package org.coopmc.simulation.importance.hops;

import org.jspecify.annotations.NullMarked;
