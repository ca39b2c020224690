/** The random streams of a batch, and exact draws of counts. Not exported. */
@NullMarked
package org.coopmc.simulation.random;

import org.jspecify.annotations.NullMarked;
