package org.coopmc.scenario.csv;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.coopmc.scenario.text.Spelling;

/**
 * A cell of a header, taken apart.
 *
 * @param name see {@link CsvReader.Column#name}
 * @param unit as typed, without its brackets; empty if there is none
 */
record ColumnName(String name, String unit) {
  private static final int LONGEST = 200;

  /**
   * A unit in brackets, or a unit of time as in {@code time/s}, {@code t_ms} and {@code t in s}.
   */
  private static final Pattern UNIT =
      Pattern.compile(
          "(?i)\\(([^(]*)\\)$|\\[([^\\[]*)]$|(?<=\\p{L})(?: in | ?/ ?|[ _])"
              + "([nuµμm]?s(?:ecs?)?|(?:nano|micro|milli)?seconds|minutes|hours|(?<=time.|\\bt.)(?:min|h))$");

  private static final Pattern PUNCTUATION = Pattern.compile("[\\s_.#%'()-]+");
  private static final Pattern PANDAS_INDEX = Pattern.compile("unnamed:\\d+");

  static ColumnName of(String typed) {
    String text = typed.substring(0, Math.min(typed.length(), LONGEST)).strip();
    Matcher unit = UNIT.matcher(text);
    if (!unit.find()) {
      return new ColumnName(bare(text), "");
    }
    String found = unit.group(unit.group(1) != null ? 1 : unit.group(2) != null ? 2 : 3);
    return new ColumnName(bare(text.substring(0, unit.start())), found.strip());
  }

  /** Drops punctuation, but keeps receiver_1_1 apart from receiver_11. */
  private static String bare(String typed) {
    String plain = Spelling.plain(typed);
    String name =
        PUNCTUATION
            .matcher(plain)
            .replaceAll(
                gap -> isDigit(plain, gap.start() - 1) && isDigit(plain, gap.end()) ? "_" : "");
    return PANDAS_INDEX.matcher(name).matches() ? "" : name;
  }

  private static boolean isDigit(String text, int index) {
    return index >= 0 && index < text.length() && Character.isDigit(text.charAt(index));
  }
}
