/**
 * The Poisson likelihoods of a cooperative link, which the detectors and their analysis share, and
 * on which a plug-in may build.
 *
 * <p>For each way of relaying, a link holds the constants and is shared by threads, a history
 * follows one frame, and a sum gives the likelihood of the total count after that history.
 *
 * @see <a href="https://arxiv.org/abs/1801.02890">Fang, Noel, Yang, Eckford and Kennedy (2019)</a>
 * @since 0.2.0
 */
@NullMarked
package org.coopmc.detectors.likelihood;

import org.jspecify.annotations.NullMarked;
