package org.coopmc.study.paper;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.coopmc.channel.InvalidInputException;

/** The numerical figures of the paper, in its order. */
public enum PaperFigure {
  /** The error against the fusion centre's samples. */
  SAMPLES,
  /** The error against the number of relays. */
  RELAYS,
  /** The error against the third relay's position. */
  POSITION,
  /** The error against the split of the budget between two relays. */
  ALLOCATION,
  /** The error over all splits of the budget among three relays. */
  MAP;

  /**
   * Returns the figure with a short name, in any letter case.
   *
   * @throws InvalidInputException if there is none
   */
  public static PaperFigure named(String name) {
    for (PaperFigure figure : values()) {
      if (figure.shortName().equalsIgnoreCase(name.strip())) {
        return figure;
      }
    }
    throw new InvalidInputException(
        "unknown figure '" + name + "'; the figures are " + String.join(", ", shortNames()));
  }

  /** Returns the names by which users ask for the figures. */
  public static List<String> shortNames() {
    return Arrays.stream(values()).map(PaperFigure::shortName).toList();
  }

  /** Returns the name by which users ask for this figure, which its files also bear. */
  public String shortName() {
    return name().toLowerCase(Locale.ROOT);
  }
}
