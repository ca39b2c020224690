/** A laid-out figure as paths and text, and the three file formats that are written from it. */
@NullMarked
package org.coopmc.charts.drawing;

import org.jspecify.annotations.NullMarked;
