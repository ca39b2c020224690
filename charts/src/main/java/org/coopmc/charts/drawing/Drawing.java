package org.coopmc.charts.drawing;

import java.util.List;

/**
 * A figure once it is laid out. Lengths run right and down from its top left corner.
 *
 * @param description what it shows, for readers who cannot see it
 * @param marks what to paint, the lowest layer first
 */
public record Drawing(String description, double width, double height, List<Mark> marks) {
  /** The units of length in an inch. */
  public static final int UNITS_PER_INCH = 120;

  /** The size of a unit on paper. */
  static final double POINTS_PER_UNIT = 72.0 / UNITS_PER_INCH;

  /** Returns the characters of its labels that the font lacks, each once. */
  public String missingCharacters() {
    return marks.stream()
        .filter(Mark.Label.class::isInstance)
        .flatMap(mark -> ((Mark.Label) mark).text().spans().stream())
        .flatMapToInt(span -> span.characters().codePoints())
        .filter(character -> !Typeface.has(character))
        .distinct()
        .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
        .toString();
  }
}
