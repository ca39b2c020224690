/**
 * Laws of counts with accurate tails, convolution, inversion, and the one thread pool. Nothing here
 * knows of molecules.
 *
 * <p>These classes sit in hot loops, so they do not check their arguments: each states its domain.
 *
 * @since 0.2.0
 */
@NullMarked
package org.coopmc.numerics;

import org.jspecify.annotations.NullMarked;
