/**
 * Hops to passive spheres: their taps, and the law of how often one molecule is seen.
 *
 * <p>{@code RevisitTable} holds the recursion for that law. It runs on a {@code BallGrid}: {@code
 * HarmonicGrid} in a weak flow or none, and {@code AxialGrid} in a strong one.
 */
@NullMarked
package org.coopmc.channel.passive;

import org.jspecify.annotations.NullMarked;
