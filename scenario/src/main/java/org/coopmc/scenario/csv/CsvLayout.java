package org.coopmc.scenario.csv;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.coopmc.scenario.csv.CsvReader.Column;
import org.coopmc.scenario.text.Spelling;

/**
 * How a CSV file is laid out, as found from its first lines, which are counted from 0.
 *
 * @param separator what divides the cells
 * @param headerLine the line of the column names; −1 if there is none
 * @param firstRow the line from which on all is data
 * @param doubtfulUnits whether the line before that was taken for units on little evidence
 */
record CsvLayout(
    char separator, int headerLine, int firstRow, List<Column> columns, boolean doubtfulUnits) {
  /** The most lines of titles and notes above a table. */
  static final int LINES_SEARCHED = 200;

  /** In order of preference, so that a file of one column is never split at a comma. */
  private static final String SEPARATORS = "\t,;| ";

  /** Finds the header: of the lines above the first numbers, the one with most wanted columns. */
  static Optional<CsvLayout> byNames(List<String> lines, Predicate<String> wanted) {
    CsvLayout best = null;
    long most = 1;
    for (int i = 0; i < Math.min(lines.size(), LINES_SEARCHED); i++) {
      String line = lines.get(i);
      if (best != null && best.holdsData(line, wanted)) {
        break;
      }
      if (line.chars().noneMatch(c -> Character.isLetter(c) && c != 'e')) {
        continue;
      }
      for (int s = SEPARATORS.length() - 1; s >= 0; s--) {
        char separator = SEPARATORS.charAt(s);
        if (separator == ' '
            && line.chars().anyMatch(c -> c != ' ' && SEPARATORS.indexOf(c) >= 0)) {
          continue;
        }
        long found =
            Cells.ofHeader(line, separator).stream()
                .filter(cell -> wanted.test(ColumnName.of(cell).name()))
                .count();
        if (found >= most) {
          best = under(lines, i, separator);
          most = found;
        }
      }
    }
    return Optional.ofNullable(best);
  }

  /** Returns the layout that a header gives, with a row of units below it if there is one. */
  static CsvLayout under(List<String> lines, int headerLine, char separator) {
    List<String> header = Cells.ofHeader(lines.get(headerLine), separator);
    int below = headerLine + 1;
    while (below < lines.size() && lines.get(below).isBlank()) {
      below++;
    }
    List<String> units =
        below < lines.size() ? units(lines.get(below), separator, header) : List.of();
    List<Column> columns = new ArrayList<>();
    for (int i = 0; i < header.size(); i++) {
      ColumnName name = ColumnName.of(header.get(i));
      String unit = name.unit().isEmpty() && i < units.size() ? bare(units.get(i)) : name.unit();
      String label = header.get(i).isEmpty() ? place(i) : Spelling.excerpt(header.get(i));
      columns.add(new Column(label, name.name(), unit, i));
    }
    // A dash alone under a single name may as well stand for a missing value.
    boolean doubtful = !units.stream().allMatch(Cells::isKnownUnit) || units.equals(List.of("-"));
    int firstRow = (units.isEmpty() ? headerLine : below) + 1;
    return new CsvLayout(separator, headerLine, firstRow, List.copyOf(columns), doubtful);
  }

  /** Returns the layout of a table whose columns have no names. */
  static CsvLayout withoutHeader(int firstRow, char separator, int width) {
    List<Column> columns =
        IntStream.range(0, width).mapToObj(i -> new Column(place(i), "", "", i)).toList();
    return new CsvLayout(separator, -1, firstRow, columns, false);
  }

  /** Returns the cells of a line if it can be the units of a header, and else none. */
  private static List<String> units(String line, char separator, List<String> header) {
    boolean comment = line.matches("[#%] .*");
    List<String> cells = comment ? Cells.ofHeader(line, separator) : Cells.of(line, separator);
    boolean fits =
        cells.stream().allMatch(comment ? Cells::isKnownUnit : Cells::mayBeUnit)
            && cells.stream().anyMatch(cell -> !cell.isEmpty())
            && cells.stream().skip(header.size()).allMatch(String::isEmpty)
            && !line.startsWith("```");
    return fits ? cells : List.of();
  }

  private static String bare(String unit) {
    String text = Cells.inBrackets(unit) ? unit.substring(1, unit.length() - 1).strip() : unit;
    return text.matches("[-:=]*") ? "" : text;
  }

  private static String place(int index) {
    return "column " + (index + 1);
  }

  private boolean holdsData(String line, Predicate<String> wanted) {
    List<String> cells = Cells.of(line, separator);
    return IntStream.range(0, Math.min(cells.size(), columns.size()))
        .anyMatch(i -> wanted.test(columns.get(i).name()) && Cells.isValue(cells.get(i)));
  }
}
