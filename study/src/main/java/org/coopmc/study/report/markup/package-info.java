/** HTML and SVG in which text stays text. Not API. */
@NullMarked
package org.coopmc.study.report.markup;

import org.jspecify.annotations.NullMarked;
