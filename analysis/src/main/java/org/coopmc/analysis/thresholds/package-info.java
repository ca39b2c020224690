/** Automatic thresholds: a global search that compares candidates on the same histories. */
@NullMarked
package org.coopmc.analysis.thresholds;

import org.jspecify.annotations.NullMarked;
