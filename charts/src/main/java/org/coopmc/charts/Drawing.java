package org.coopmc.charts;

import java.awt.geom.AffineTransform;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.coopmc.charts.markup.Element;

/** A figure laid out as paths and labels, from which its SVG and its PNG are both made. */
public final class Drawing {
  private static final int COLUMNS = 2;

  static {
    // Nothing here opens a window, and a DISPLAY that names no live server must not matter.
    System.getProperties().putIfAbsent("java.awt.headless", "true");
  }

  private final String caption;
  private final List<Mark> marks;
  private final int width;
  private final int height;

  private Drawing(String caption, List<Mark> marks, double width, double height) {
    this.caption = caption;
    this.marks = marks;
    this.width = (int) Math.ceil(width);
    this.height = (int) Math.ceil(height);
  }

  /** Lays a figure out. It needs no font. */
  public static Drawing of(Figure figure) {
    List<Axes> panels = axes(figure.panels());
    double[] lefts = new double[COLUMNS];
    for (int i = 0; i < panels.size(); i++) {
      lefts[i % COLUMNS] = Math.max(lefts[i % COLUMNS], panels.get(i).left());
    }
    double right = most(panels, Axes::right);
    Recorder g = new Recorder();
    double width = 0;
    double y = 0;
    for (int first = 0; first < panels.size(); first += COLUMNS) {
      List<Axes> row = panels.subList(first, Math.min(first + COLUMNS, panels.size()));
      y += most(row, Axes::top);
      double x = 0;
      for (int column = 0; column < row.size(); column++) {
        x += lefts[column] + (column > 0 ? 8 : 0);
        g.setTransform(AffineTransform.getTranslateInstance(x, y));
        row.get(column).paint(g);
        x += row.get(column).width() + right;
      }
      width = Math.max(width, x);
      y += Panel.HEIGHT + most(row, Axes::bottom);
    }
    g.setTransform(new AffineTransform());
    y += Legend.paint(g, figure.legend(), width, y + 2) + 2;
    return new Drawing(figure.caption(), g.marks(), width, y);
  }

  /** Returns the drawing as an SVG element that refers to nothing outside itself. */
  public Element svg() {
    return Svg.of(caption, marks, width, height);
  }

  /** Returns the width, at {@link Figure#UNITS_PER_INCH}. */
  public int width() {
    return width;
  }

  /**
   * Returns the drawing as a PNG file. On a machine without fonts the JDK throws, and what it
   * throws depends on its version: a RuntimeException, an InternalError or a LinkageError.
   */
  public byte[] png() {
    return Png.of(marks, width, height);
  }

  private static List<Axes> axes(List<Panel> panels) {
    double[] labelWidths = new double[COLUMNS];
    for (int i = 0; i < panels.size(); i++) {
      labelWidths[i % COLUMNS] = Math.max(labelWidths[i % COLUMNS], panels.get(i).y().labelWidth());
    }
    return IntStream.range(0, panels.size())
        .mapToObj(i -> new Axes(panels.get(i), labelWidths[i % COLUMNS]))
        .toList();
  }

  private static double most(List<Axes> panels, ToDoubleFunction<Axes> room) {
    return panels.stream().mapToDouble(room).max().orElseThrow();
  }
}
