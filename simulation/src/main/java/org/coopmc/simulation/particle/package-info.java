/**
 * The engines that follow Brownian molecules. Each gives every hop a {@code Transport}: the
 * tracking engine one from {@code tracking}, and the particle engine one from {@code passive} or
 * {@code absorbing}.
 */
@NullMarked
package org.coopmc.simulation.particle;

import org.jspecify.annotations.NullMarked;
