package org.coopmc.scenario.text;

import java.io.IOException;
import java.io.StringReader;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.coopmc.channel.InvalidInputException;
import org.coopmc.scenario.text.Numerals.Mark;

/**
 * How a CSV file is laid out, as found from its first lines.
 *
 * @param headerLine the line of the column names, from 0
 * @param separator what divides the cells
 * @param names the column names, as {@link #columnName} spells them
 */
record CsvLayout(int headerLine, char separator, List<String> names) {
  /**
   * Of equally good ones the first is taken, so that a file of one column is never split at a
   * comma.
   */
  private static final String SEPARATORS = "\t,;| ";

  private static final int LINES_SEARCHED = 200;
  private static final Pattern DECORATION =
      Pattern.compile("\\([^(]*\\)$|\\[[^\\[]*]$|[\\s_.#%'()-]");
  private static final Pattern NUMERIC = Pattern.compile("[-+]?[.,]?\\d[\\d.,eE+-]*");

  /** Finds the header: of the lines above the first numbers, the one with most wanted columns. */
  static Optional<CsvLayout> find(List<String> lines, Predicate<String> wanted) throws IOException {
    CsvLayout best = null;
    long most = 1;
    for (int i = 0; i < Math.min(lines.size(), LINES_SEARCHED); i++) {
      String line = lines.get(i);
      if (best != null && best.holdsData(line, wanted)) {
        break;
      }
      for (int s = SEPARATORS.length() - 1; s >= 0; s--) {
        char separator = SEPARATORS.charAt(s);
        if (separator == ' '
            && line.chars().anyMatch(c -> c != ' ' && SEPARATORS.indexOf(c) >= 0)) {
          continue;
        }
        // NumPy and MATLAB mark a header as a comment.
        List<String> cells = split(line.replaceFirst("^[#%] *", ""), separator);
        List<String> names = cells.stream().map(CsvLayout::columnName).toList();
        long found = names.stream().filter(wanted).count();
        if (found >= most) {
          best = new CsvLayout(i, separator, names);
          most = found;
        }
      }
    }
    return Optional.ofNullable(best);
  }

  /** Spells {@code Relay 1}, {@code relay_1} and {@code RELAY-1 (molecules)} as {@code relay1}. */
  static String columnName(String typed) {
    return DECORATION.matcher(Spelling.plain(typed)).replaceAll("");
  }

  /** Returns how to read {@code 1,500}: as the other numbers show, or else the separator. */
  Numerals numerals(List<String> lines) throws IOException {
    Set<String> marks = new HashSet<>();
    for (String line : lines.subList(headerLine + 1, Math.min(lines.size(), 2 * LINES_SEARCHED))) {
      split(line, separator).forEach(cell -> Numerals.decimalMark(cell).ifPresent(marks::add));
    }
    if (marks.size() > 1) {
      return new Numerals(separator == ',' ? Mark.DECIMAL : Mark.AMBIGUOUS, Mark.AMBIGUOUS);
    }
    if (marks.contains(",")) {
      return new Numerals(Mark.THOUSANDS, Mark.DECIMAL);
    }
    if (marks.contains(".") || separator == ',') {
      return new Numerals(Mark.DECIMAL, Mark.THOUSANDS);
    }
    return separator == ';'
        ? new Numerals(Mark.AMBIGUOUS, Mark.DECIMAL)
        : new Numerals(Mark.DECIMAL, Mark.AMBIGUOUS);
  }

  private boolean holdsData(String line, Predicate<String> wanted) throws IOException {
    List<String> cells = split(line, separator);
    return IntStream.range(0, Math.min(cells.size(), names.size()))
        .anyMatch(i -> wanted.test(names.get(i)) && NUMERIC.matcher(cells.get(i)).matches());
  }

  private static List<String> split(String line, char separator) throws IOException {
    CsvRows rows = new CsvRows(new StringReader(line), "", separator, 1);
    try {
      return rows.next() ? rows.cells() : List.of();
    } catch (InvalidInputException openQuote) {
      // Part of a title, or of a cell that goes on in the next line: no evidence either way.
      return List.of();
    }
  }
}
