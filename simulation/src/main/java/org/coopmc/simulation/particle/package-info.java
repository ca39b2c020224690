/**
 * The engines that follow Brownian molecules.
 *
 * <p>{@code Tracking} states the physics. {@code Thinning} draws the same counts from far fewer
 * random numbers. The two share a description of the hop, but none of the code that moves a
 * molecule, so that each is a check on the other.
 */
@NullMarked
package org.coopmc.simulation.particle;

import org.jspecify.annotations.NullMarked;
