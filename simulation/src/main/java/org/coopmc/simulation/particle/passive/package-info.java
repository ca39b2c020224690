/**
 * Exact draws at passive spheres from few random numbers. {@code Thinning} draws only the molecules
 * that are seen, {@code RadialChain} draws them from tables, {@code Walker} and {@code RadialWalk}
 * skip the samples at which a molecule is far away, and {@code MethodSelector} chooses among them.
 */
@NullMarked
package org.coopmc.simulation.particle.passive;

import org.jspecify.annotations.NullMarked;
