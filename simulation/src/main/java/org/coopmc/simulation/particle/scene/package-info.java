/**
 * What every way of moving molecules shares: points, balls, sample times, and where sightings go.
 */
@NullMarked
package org.coopmc.simulation.particle.scene;

import org.jspecify.annotations.NullMarked;
