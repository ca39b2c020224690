/**
 * The error of one symbol after one history. {@link org.coopmc.analysis.symbol.SymbolModel} picks
 * the method from the form of the detector's rule.
 */
@NullMarked
package org.coopmc.analysis.symbol;

import org.jspecify.annotations.NullMarked;
