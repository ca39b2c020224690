package org.coopmc.charts;

import java.util.List;
import org.coopmc.charts.drawing.Drawing;
import org.coopmc.charts.drawing.Pdf;
import org.coopmc.charts.drawing.Png;
import org.coopmc.charts.drawing.Svg;
import org.jspecify.annotations.Nullable;

/**
 * Panels with one legend, at the size of a journal's figure. Immutable and thread-safe.
 *
 * <p>One panel is a column wide, 3.5 inches, and several are a page wide, 7.16 inches. Text is
 * about 8 points. Several panels are lettered (a), (b) and so on. The legend has a key for each
 * {@linkplain Series#named named} series, and never hides data.
 *
 * <p>All three formats come from one layout, need no font on the machine, and have the same bytes
 * each time.
 *
 * @since 0.2.0
 */
public final class Figure {
  /** The most panels in a figure: one for each letter. */
  private static final int MOST_PANELS = 26;

  private final FigureLayout.FigureContent content;
  private final String description;
  private @Nullable Drawing drawing;

  private Figure(FigureLayout.FigureContent content, String description) {
    this.content = content;
    this.description = description;
  }

  /**
   * Returns a figure of panels, two to a row.
   *
   * @throws IllegalArgumentException unless there are from 1 to 26
   */
  public static Figure of(List<Panel> panels) {
    return of(panels, false);
  }

  /**
   * Returns a figure of low panels that are each a page wide, as long time series need.
   *
   * @throws IllegalArgumentException unless there are from 1 to 26
   */
  public static Figure stacked(List<Panel> panels) {
    return of(panels, true);
  }

  /** Returns this figure with the same range on every vertical axis, for comparing by eye. */
  public Figure withSharedVerticalRange() {
    return with(true, content.keys(), content.notice());
  }

  /** Returns this figure with a second group of keys, from named series that are not plotted. */
  public Figure withKeys(List<Series> samples) {
    return with(content.sharedRange(), List.copyOf(samples), content.notice());
  }

  /** Returns this figure under a line of text, for what must travel with it, such as "Draft". */
  public Figure withNotice(String notice) {
    return with(content.sharedRange(), content.keys(), notice);
  }

  /** Returns this figure with the words that a screen reader speaks for its SVG. */
  public Figure withDescription(String words) {
    return new Figure(content, words);
  }

  /** Returns an svg element with editable text. It can stand as a file, or inside an HTML page. */
  public String svg() {
    return Svg.of(drawing());
  }

  /** Returns a PNG file of 360 dots an inch. */
  public byte[] png() {
    return Png.of(drawing());
  }

  /** Returns a vector PDF file with its font, Liberation Sans, embedded. */
  public byte[] pdf() {
    return Pdf.of(drawing());
  }

  /**
   * Returns the characters that the PNG and the PDF show as boxes, each once. The font has Latin,
   * Greek, Cyrillic and common signs. The SVG keeps every character.
   */
  public String missingCharacters() {
    return drawing().missingCharacters();
  }

  private static Figure of(List<Panel> panels, boolean stacked) {
    if (panels.isEmpty() || panels.size() > MOST_PANELS) {
      throw new IllegalArgumentException(
          "a figure has from 1 to " + MOST_PANELS + " panels, not " + panels.size());
    }
    return new Figure(
        new FigureLayout.FigureContent(List.copyOf(panels), stacked, false, List.of(), ""), "");
  }

  private Figure with(boolean sharedRange, List<Series> keys, String notice) {
    return new Figure(
        new FigureLayout.FigureContent(
            content.panels(), content.stacked(), sharedRange, keys, notice),
        description);
  }

  private synchronized Drawing drawing() {
    if (drawing == null) {
      drawing = new FigureLayout(content).draw(description);
    }
    return drawing;
  }
}
