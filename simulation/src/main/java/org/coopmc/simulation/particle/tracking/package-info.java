/**
 * Moves every molecule. It shares none of the methods that the particle engine uses on the same
 * kind of sphere, so that it is a check on them.
 */
@NullMarked
package org.coopmc.simulation.particle.tracking;

import org.jspecify.annotations.NullMarked;
