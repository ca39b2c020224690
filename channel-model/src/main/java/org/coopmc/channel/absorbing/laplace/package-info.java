/**
 * The Laplace transform of the rate at which competing spheres absorb a release.
 *
 * <p>Taking e^(a·z) out of the concentration, with z along the flow and a = v/2D, leaves ∇²f = q²f,
 * where q² = (s + κ)/D + a². The solvers take q in place of s. {@code MultipoleSolver} expands f,
 * and is fast. In a strong flow that expansion cancels by up to e^(2vr/D), so {@code
 * BoundarySolver} solves an integral equation for the flux itself.
 *
 * <p>A function on a sphere is an array of complex coefficients of the real spherical harmonics,
 * each stored as its real and then its imaginary part.
 */
@NullMarked
package org.coopmc.channel.absorbing.laplace;

import org.jspecify.annotations.NullMarked;
