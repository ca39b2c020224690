/**
 * Figures for journals, as SVG, PNG and PDF. A {@link org.coopmc.charts.Figure} holds panels, a
 * {@link org.coopmc.charts.Panel} holds two scales and some series, and a {@link
 * org.coopmc.charts.Series} holds numbers. All are immutable.
 *
 * @since 0.2.0
 */
@NullMarked
package org.coopmc.charts;

import org.jspecify.annotations.NullMarked;
