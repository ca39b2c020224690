package org.coopmc.scenario.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackReader;
import java.io.Reader;
import java.math.BigDecimal;
import java.nio.CharBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.coopmc.channel.InvalidInputException;
import org.coopmc.numerics.Interrupts;

/**
 * Streams the numbers in a CSV file as people save it: in any encoding, with commas, semicolons,
 * tabs or spaces, a title above the header, blank rows, comments and columns that nobody asked for.
 * Every refusal names the file and the line. Memory does not grow with the rows.
 */
public final class CsvReader {
  private static final int SAMPLE = 1 << 16;

  private final String name;
  private final CsvLayout layout;
  private final Numerals numerals;
  private final CsvRows rows;
  private long rowsSeen;
  private long firstBlank;
  private boolean gap;

  private CsvReader(Reader in, String name, CsvLayout layout, Numerals numerals)
      throws IOException {
    this.name = name;
    this.layout = layout;
    this.numerals = numerals;
    this.rows = new CsvRows(in, name, layout.separator(), layout.headerLine() + 1L);
    rows.next();
  }

  /**
   * Reads as far as the header. The caller closes the stream.
   *
   * @param name the file's name, for messages
   * @param wanted matches the names that mark the header, in lower case and without underscores
   * @param expected describes those columns to the user
   */
  public static CsvReader open(InputStream bytes, String name, Pattern wanted, String expected) {
    try {
      PushbackReader in = new PushbackReader(TextInput.decode(bytes, name), SAMPLE);
      CharBuffer start = CharBuffer.allocate(SAMPLE);
      int read = 0;
      while (read >= 0 && start.hasRemaining()) {
        read = in.read(start);
      }
      String sample = start.flip().toString();
      // A line that the sample cuts short is no evidence.
      int complete = Math.max(sample.lastIndexOf('\n'), sample.lastIndexOf('\r')) + 1;
      List<String> lines = (read < 0 ? sample : sample.substring(0, complete)).lines().toList();
      Predicate<String> isWanted = wanted.asMatchPredicate();
      CsvLayout layout =
          CsvLayout.find(lines, isWanted).orElseThrow(() -> noHeader(name, sample, expected));
      int header = 0;
      for (String above : lines.subList(0, layout.headerLine())) {
        header += above.length();
        header += sample.startsWith("\r\n", header) ? 2 : 1;
      }
      in.unread(sample.substring(header).toCharArray());
      return new CsvReader(in, name, layout, layout.numerals(lines));
    } catch (IOException e) {
      throw TextInput.unreadable(name, e);
    }
  }

  /** Returns the column of a name such as {@code fusion}, if the file has it. */
  public Optional<Column> column(String label) {
    String wanted = CsvLayout.columnName(label);
    int index = layout.names().indexOf(wanted);
    if (index != layout.names().lastIndexOf(wanted)) {
      throw refuseHeader("there are two columns named " + label);
    }
    return index < 0 ? Optional.empty() : Optional.of(new Column(label, index));
  }

  /** Returns the columns prefix_1, prefix_2 and so on, which must have no gap. */
  public List<Column> numbered(String prefix) {
    long count = layout.names().stream().filter(n -> n.matches(prefix + "\\d+")).count();
    List<Column> columns = new ArrayList<>();
    for (int number = 1; number <= count; number++) {
      String label = prefix + "_" + number;
      String cause = "the column " + label + " is missing; number them from 1, without a gap";
      columns.add(column(label).orElseThrow(() -> refuseHeader(cause)));
    }
    return columns;
  }

  /** Moves to the next row of data, and tells whether there is one. */
  public boolean next() {
    try {
      while (rows.next()) {
        if (++rowsSeen % 1024 == 0) {
          Interrupts.check();
        }
        if (rows.isBlank()) {
          firstBlank = firstBlank == 0 ? rows.line() : firstBlank;
        } else if (!isComment()) {
          checkWidth();
          gap = firstBlank > 0;
          return true;
        }
      }
      return false;
    } catch (IOException e) {
      throw TextInput.unreadable(name, e);
    }
  }

  /** Returns a warning if blank rows were skipped that might as well be empty cells. */
  public Optional<String> warning() {
    return gap && layout.names().size() == 1
        ? Optional.of(
            at(firstBlank, "skipped this blank row and any others; is a value missing there?"))
        : Optional.empty();
  }

  /** Returns a cell of the present row as a whole number from 0 to max. */
  public long whole(Column column, long max) {
    long value = rows.digits(column.index());
    if (value >= 0 && value <= max) {
      return value;
    }
    String cell = text(column);
    try {
      return numerals.whole(cell, 0, max);
    } catch (InvalidInputException e) {
      throw refuse(column.label() + ": " + e.getMessage());
    }
  }

  /** Returns a cell of the present row that is 0 or 1, or a word for them: true or false. */
  public boolean flag(Column column) {
    if (rows.digits(column.index()) < 0) {
      String word = text(column);
      if (word.equalsIgnoreCase("true") || word.equalsIgnoreCase("false")) {
        return word.equalsIgnoreCase("true");
      }
    }
    return whole(column, 1) == 1;
  }

  /** Returns the value of a cell of the present row that is just digits, or else −1. */
  public long digits(Column column) {
    return rows.digits(column.index());
  }

  /** Returns a cell of the present row as a number. */
  public BigDecimal number(Column column) {
    String cell = text(column);
    try {
      return numerals.number(cell);
    } catch (InvalidInputException e) {
      throw refuse(column.label() + ": " + e.getMessage());
    }
  }

  /** Returns a cell of the present row, which must not be empty. */
  public String text(Column column) {
    String cell = rows.cell(column.index());
    if (cell.isEmpty()) {
      throw refuse(column.label() + ": the cell is empty");
    }
    return cell;
  }

  /** Returns the line on which the present row starts. */
  public long line() {
    return rows.line();
  }

  /** Returns a remark on the present row, after the file's name and the line. */
  public String locate(String remark) {
    return at(rows.line(), remark);
  }

  /** Returns the refusal of the present row. */
  public InvalidInputException refuse(String cause) {
    return new InvalidInputException(locate(cause));
  }

  /** Returns the refusal of the header. */
  public InvalidInputException refuseHeader(String cause) {
    return new InvalidInputException(at(layout.headerLine() + 1L, cause));
  }

  private String at(long line, String text) {
    return name + ", line " + line + ": " + text;
  }

  /** The mark needs a space, since {@code #N/A} is no comment. A pasted table ends in a fence. */
  private boolean isComment() {
    if (rows.digits(0) >= 0) {
      return false;
    }
    String first = rows.cell(0);
    return first.startsWith("# ")
        || first.equals("```")
        || (first.equals("#") && layout.separator() == ' ');
  }

  private void checkWidth() {
    if (!rows.isEmptyFrom(layout.names().size())) {
      throw refuse(
          "the row has %s cells, but the header names %s%s"
              .formatted(
                  rows.size(),
                  layout.names().size(),
                  layout.separator() == ',' ? "; is there a comma within a number?" : ""));
    }
  }

  private static InvalidInputException noHeader(String name, String sample, String expected) {
    if (sample.isBlank()) {
      return new InvalidInputException(name + " is empty; it needs a header with " + expected);
    }
    String first = sample.strip().lines().limit(1).collect(Collectors.joining());
    return new InvalidInputException(
        "%s: found no header with %s; the file starts with %s"
            .formatted(name, expected, Spelling.quote(first)));
  }

  /**
   * A column of the file.
   *
   * @param label its name in messages
   * @param index its place, from 0
   */
  public record Column(String label, int index) {}
}
