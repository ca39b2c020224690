/**
 * The engines that follow Brownian molecules.
 *
 * <p>{@code Tracking} states the physics. {@code Thinning}, {@code Walker} and {@code RadialWalk}
 * draw the same counts from far fewer random numbers, and {@code Cheapest} chooses among the four.
 * Tracking shares none of the others' code for moving a molecule, so that it is a check on them.
 */
@NullMarked
package org.coopmc.simulation.particle;

import org.jspecify.annotations.NullMarked;
