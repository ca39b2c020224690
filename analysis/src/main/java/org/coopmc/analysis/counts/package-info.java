/**
 * The law of a count after a history. {@link org.coopmc.analysis.counts.CountLaws} is the seam
 * between the analysis and its count models.
 */
@NullMarked
package org.coopmc.analysis.counts;

import org.jspecify.annotations.NullMarked;
