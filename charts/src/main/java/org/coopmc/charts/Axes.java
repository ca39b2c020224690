package org.coopmc.charts;

import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.coopmc.charts.Mark.Anchor;
import org.coopmc.charts.Scale.Tick;

/** What surrounds a panel's data: the grid, the frame, the ticks and the lettering. */
final class Axes {
  /** From the middle of a digit down to its baseline. */
  static final double HALF_DIGIT = 0.35 * Text.SIZE;

  private static final Color GRID = new Color(0xE2E2E2);
  private static final double GAP = 6;
  private static final double LINE = 20;
  private static final int SLANT = 35;

  private final Panel panel;
  private final double labelWidth;
  private final boolean slanted;

  /** Takes the room for the labels of the vertical axis, which the panels of a column share. */
  Axes(Panel panel, double labelWidth) {
    this.labelWidth = labelWidth;
    this.panel = panel;
    slanted = crowded(panel.x().labelled());
  }

  int width() {
    return panel.width();
  }

  /** Returns the room that the lettering takes to the left of the plotted area. */
  double left() {
    double room = GAP + labelWidth + (panel.y().title().isEmpty() ? 2 : LINE + 4);
    for (Tick tick : panel.x().labelled()) {
      double reach = Text.width(tick.label()) * (slanted ? Math.cos(Math.toRadians(SLANT)) : 0.5);
      room = Math.max(room, reach + GAP - across(tick.value()));
    }
    return room;
  }

  double right() {
    double room = 10;
    for (Tick tick : slanted ? List.<Tick>of() : panel.x().labelled()) {
      room =
          Math.max(room, across(tick.value()) + Text.width(tick.label()) / 2 + 2 - panel.width());
    }
    return room;
  }

  double top() {
    return panel.title().isEmpty() ? 12 : LINE + GAP;
  }

  double bottom() {
    return labelDepth() + (panel.x().title().isEmpty() ? 0 : LINE) + GAP + 2;
  }

  /** Paints the whole panel, with the plotted area's top left corner at the origin. */
  void paint(Recorder g) {
    g.setColor(GRID);
    g.setStroke(Pen.PLAIN.stroke(0.6));
    panel.x().labelled().forEach(tick -> vertical(g, tick, 0, Panel.HEIGHT));
    panel.y().labelled().forEach(tick -> horizontal(g, tick, 0, panel.width()));
    new PlotArea(panel).paint(g);
    frame(g);
    letter(g);
  }

  private void frame(Recorder g) {
    g.setColor(Color.BLACK);
    g.setStroke(Pen.PLAIN.stroke(0.9));
    g.draw(new Rectangle2D.Double(0, 0, panel.width(), Panel.HEIGHT));
    for (Tick tick : panel.x().ticks()) {
      vertical(g, tick, 0, length(tick));
      vertical(g, tick, Panel.HEIGHT - length(tick), Panel.HEIGHT);
    }
    for (Tick tick : panel.y().ticks()) {
      horizontal(g, tick, 0, length(tick));
      horizontal(g, tick, panel.width() - length(tick), panel.width());
    }
  }

  private void letter(Recorder g) {
    for (Tick tick : panel.x().labelled()) {
      double x = across(tick.value());
      if (slanted) {
        g.label(tick.label(), x + 4, Panel.HEIGHT + 14, Anchor.END, -SLANT);
      } else {
        g.label(tick.label(), x, Panel.HEIGHT + labelDepth(), Anchor.MIDDLE, 0);
      }
    }
    for (Tick tick : panel.y().labelled()) {
      g.label(tick.label(), -GAP, down(tick.value()) + HALF_DIGIT, Anchor.END, 0);
    }
    for (Panel.Note note : panel.notes()) {
      g.label(note.text(), across(note.x()), down(note.y()) + HALF_DIGIT, Anchor.MIDDLE, 0);
    }
    String xTitle = Text.shorten(panel.x().title(), panel.width());
    String yTitle = Text.shorten(panel.y().title(), Panel.HEIGHT);
    g.label(xTitle, panel.width() / 2.0, Panel.HEIGHT + labelDepth() + LINE, Anchor.MIDDLE, 0);
    g.label(yTitle, -(GAP + labelWidth + 9), Panel.HEIGHT / 2.0, Anchor.MIDDLE, -90);
    g.label(Text.shorten(panel.title(), panel.width()), 0, -GAP - 2, Anchor.START, 0);
  }

  private boolean crowded(List<Tick> ticks) {
    for (int i = 1; i < ticks.size(); i++) {
      Tick before = ticks.get(i - 1);
      Tick tick = ticks.get(i);
      double needed = (Text.width(before.label()) + Text.width(tick.label())) / 2 + 4;
      if (across(tick.value()) - across(before.value()) < needed) {
        return true;
      }
    }
    return false;
  }

  private double labelDepth() {
    return slanted ? 14 + panel.x().labelWidth() * Math.sin(Math.toRadians(SLANT)) : 18;
  }

  private void vertical(Recorder g, Tick tick, double from, double to) {
    g.draw(new Line2D.Double(across(tick.value()), from, across(tick.value()), to));
  }

  private void horizontal(Recorder g, Tick tick, double from, double to) {
    g.draw(new Line2D.Double(from, down(tick.value()), to, down(tick.value())));
  }

  private double across(double value) {
    return panel.width() * panel.x().fraction(value);
  }

  private double down(double value) {
    return Panel.HEIGHT * (1 - panel.y().fraction(value));
  }

  private static double length(Tick tick) {
    return tick.label().isEmpty() ? 2.5 : 5;
  }
}
