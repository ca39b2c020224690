/** The engine of the count model. Not exported. */
@NullMarked
package org.coopmc.simulation.poisson;

import org.jspecify.annotations.NullMarked;
