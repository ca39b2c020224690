package org.coopmc.charts;

import java.util.ArrayList;
import java.util.List;

/**
 * The size and parts of a line of text. Widths are estimates for Helvetica and its look-alikes, so
 * that a layout needs no font and is the same on every machine.
 */
final class Text {
  /** The font size, in a figure's units. */
  static final double SIZE = 13;

  /** The size of an exponent. */
  static final double RAISED_SIZE = 9.5;

  /** How far an exponent stands above the baseline. */
  static final double RISE = 5;

  private Text() {}

  /** A stretch of text that is all on the baseline, or all an exponent. */
  record Run(String text, boolean raised) {}

  /** Splits off Unicode's superscripts, which few fonts have in full, as small raised digits. */
  static List<Run> runs(String text) {
    List<Run> runs = new ArrayList<>();
    StringBuilder run = new StringBuilder();
    boolean raised = false;
    for (int i = 0; i < text.length(); i++) {
      int superscript = Typeset.RAISED.indexOf(text.charAt(i));
      if (raised != (superscript >= 0) && !run.isEmpty()) {
        runs.add(new Run(run.toString(), raised));
        run.setLength(0);
      }
      raised = superscript >= 0;
      run.append(raised ? Typeset.PLAIN.charAt(superscript) : text.charAt(i));
    }
    if (!run.isEmpty()) {
      runs.add(new Run(run.toString(), raised));
    }
    return runs;
  }

  static double width(String text) {
    return SIZE * text.codePoints().mapToDouble(Text::ems).sum();
  }

  /** Returns the text on one line, cut with an ellipsis if it would be wider than the room. */
  static String shorten(String text, double room) {
    String line = text.replaceAll("\\s+", " ");
    if (width(line) <= room) {
      return line;
    }
    int end = 0;
    for (double used = SIZE; used + SIZE * ems(line.codePointAt(end)) <= room; ) {
      used += SIZE * ems(line.codePointAt(end));
      end = line.offsetByCodePoints(end, 1);
    }
    return line.substring(0, end) + "…";
  }

  private static double ems(int c) {
    if (Typeset.RAISED.indexOf(c) >= 0) {
      return 0.42;
    }
    if (" .,:;!'|/[]fijltI".indexOf(c) >= 0) {
      return 0.28;
    }
    if ("()-r".indexOf(c) >= 0) {
      return 0.34;
    }
    if ("mwMW%@…".indexOf(c) >= 0 || c >= 0x2E80) {
      return 0.95;
    }
    return Character.isUpperCase(c) ? 0.72 : 0.56;
  }
}
