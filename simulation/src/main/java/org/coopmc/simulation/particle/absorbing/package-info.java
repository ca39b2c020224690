/** Exact draws at absorbing spheres, from the taps. */
@NullMarked
package org.coopmc.simulation.particle.absorbing;

import org.jspecify.annotations.NullMarked;
