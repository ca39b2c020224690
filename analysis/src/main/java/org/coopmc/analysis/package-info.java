/**
 * Error probabilities of a count model with genie history, without simulating any count.
 *
 * <p>Start with {@link org.coopmc.analysis.Analysis}. The named results of Fang, Noel, Yang,
 * Eckford and Kennedy (IEEE Trans. Commun., 2019) are in {@link org.coopmc.analysis.ClosedForms},
 * {@link org.coopmc.analysis.DecisionRegion} and {@link
 * org.coopmc.analysis.ConstantThresholdError}.
 */
@NullMarked
package org.coopmc.analysis;

import org.jspecify.annotations.NullMarked;
