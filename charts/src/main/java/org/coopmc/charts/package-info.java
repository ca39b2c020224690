/** Figures as values, and their rendering as SVG and PNG. Knows nothing of molecules. Not API. */
@NullMarked
package org.coopmc.charts;

import org.jspecify.annotations.NullMarked;
