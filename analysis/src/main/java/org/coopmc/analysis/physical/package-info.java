/**
 * The physical count model, from the law of one molecule up to the counts of a link. {@link
 * org.coopmc.analysis.physical.PhysicalLaws} is where to start.
 */
@NullMarked
package org.coopmc.analysis.physical;

import org.jspecify.annotations.NullMarked;
