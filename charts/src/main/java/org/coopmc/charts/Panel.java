package org.coopmc.charts;

import java.util.List;

/**
 * One pair of axes and what is drawn between them.
 *
 * @param title the line above it, or empty
 * @param x the horizontal axis
 * @param y the vertical axis
 * @param width the width of the plotted area, at {@link Figure#UNITS_PER_INCH}
 * @param series the data, lowest layer first
 * @param notes words among the data
 */
public record Panel(
    String title, Scale x, Scale y, int width, List<Series> series, List<Note> notes) {
  /** The width at which a panel and its labels fill a journal's column. */
  public static final int WIDTH = 340;

  /** The height of every plotted area. */
  public static final int HEIGHT = 250;

  /** Makes a panel of the usual width, without notes. */
  public Panel(String title, Scale x, Scale y, List<Series> series) {
    this(title, x, y, WIDTH, series, List.of());
  }

  /**
   * Words centred on a place.
   *
   * @param text the words
   * @param x the place on the horizontal axis
   * @param y the place on the vertical axis
   */
  public record Note(String text, double x, double y) {}
}
