/** HTML and SVG in which text stays text. Not API. */
@NullMarked
package org.coopmc.charts.markup;

import org.jspecify.annotations.NullMarked;
