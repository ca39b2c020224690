/**
 * The machinery of analysis. Not API: anything here may change.
 *
 * <p>A {@link org.coopmc.analysis.internal.SymbolModel} gives the error of one symbol after one
 * history, and {@link org.coopmc.analysis.internal.Histories} say which histories to average over.
 * Frame averages, the threshold search and the optimiser's objectives all pair the two.
 */
@NullMarked
package org.coopmc.analysis.internal;

import org.jspecify.annotations.NullMarked;
