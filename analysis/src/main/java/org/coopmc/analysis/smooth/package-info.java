/** The paper's Q♯: the error of a constant threshold, with its gradient. */
@NullMarked
package org.coopmc.analysis.smooth;

import org.jspecify.annotations.NullMarked;
