package org.coopmc.charts;

import java.util.List;

/**
 * Panels, two to a row, over one legend.
 *
 * @param name the name of its files
 * @param caption what it shows, in sentences
 * @param panels at least one
 * @param legend groups of entries, each starting on a new line
 */
public record Figure(
    String name, String caption, List<Panel> panels, List<List<LegendKey>> legend) {
  /** The units of length in an inch. They make a panel a column wide, and its text 8 points. */
  public static final int UNITS_PER_INCH = 120;

  /**
   * An entry of the legend.
   *
   * @param label what it stands for
   * @param pen the pen of its sample
   * @param forms what the sample shows
   */
  public record LegendKey(String label, Pen pen, List<Series.Form> forms) {
    /** Makes an entry whose sample has one form. */
    public LegendKey(String label, Pen pen, Series.Form form) {
      this(label, pen, List.of(form));
    }
  }
}
