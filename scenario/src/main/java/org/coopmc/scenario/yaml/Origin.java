package org.coopmc.scenario.yaml;

import org.coopmc.channel.InvalidInputException;
import org.coopmc.scenario.text.Spelling;

/**
 * Where the user wrote something.
 *
 * @param source a file's name, or a whole {@code --set} option
 * @param line the line in a file, from 1; 0 if there is none to name
 */
public record Origin(String source, int line) {
  /** Returns a line of the same file. An option has no lines, and stays as it is. */
  Origin atLine(int other) {
    return line == 0 ? this : new Origin(source, other);
  }

  public InvalidInputException refuse(String cause) {
    return new InvalidInputException(this + ": " + cause);
  }

  public InvalidInputException refuse(String key, String cause) {
    return refuse(key.isEmpty() ? cause : key + ": " + cause);
  }

  /** Returns the refusal of a key that is given here a second time. */
  public InvalidInputException duplicate(String key, Origin first) {
    String where = first.line > 0 ? ", first on line " + first.line : "";
    return refuse(Spelling.excerpt(key), "duplicate key: it is given twice" + where);
  }

  @Override
  public String toString() {
    return line == 0 ? source : source + ", line " + line;
  }
}
