/** The tails of a sum of independent log-likelihood ratios, by enumeration or on a lattice. */
@NullMarked
package org.coopmc.analysis.ratios;

import org.jspecify.annotations.NullMarked;
