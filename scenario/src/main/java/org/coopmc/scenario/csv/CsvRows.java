package org.coopmc.scenario.csv;

import com.fasterxml.jackson.core.io.NumberInput;
import java.io.IOException;
import java.io.Reader;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.coopmc.channel.InvalidInputException;
import org.coopmc.scenario.units.Numerals;
import org.coopmc.scenario.units.Numerals.Meaning;

/**
 * Splits text into rows of cells, as RFC 4180 does but with any separator and any line ends. It
 * holds one row at a time and allocates nothing for it.
 */
final class CsvRows {
  /** Bounds the memory that a file without line ends, or with an unclosed quote, can take. */
  private static final int LONGEST_ROW = 1 << 22;

  private static final int LONGEST_NUMERAL = 40;
  private static final int END = -1;

  private final Reader in;
  private final String name;
  private final char separator;
  private final char[] buffer = new char[1 << 13];
  private int position;
  private int limit;

  private final StringBuilder text = new StringBuilder();
  private final char[] numeral = new char[LONGEST_NUMERAL];
  private int[] ends = new int[16];
  private int size;
  private int consumed;
  private boolean quoted;
  private long line;
  private long nextLine;

  /** Reads cells that a separator divides; a space stands for any run of spaces. */
  CsvRows(Reader in, String name, char separator, long firstLine) {
    this.in = in;
    this.name = name;
    this.separator = separator;
    this.nextLine = firstLine;
  }

  /** Moves to the next row, and tells whether there is one. */
  boolean next() throws IOException {
    text.setLength(0);
    size = 0;
    consumed = 0;
    quoted = false;
    line = nextLine;
    if (peek() == END) {
      return false;
    }
    int end;
    do {
      end = readCell();
      if (size == ends.length) {
        ends = Arrays.copyOf(ends, 2 * size);
      }
      ends[size++] = text.length();
    } while (end == separator);
    return true;
  }

  /** Returns the line on which the row starts. */
  long line() {
    return line;
  }

  int size() {
    return size;
  }

  /** Tells whether the row has nothing in it. A lone {@code ""} is a cell, though an empty one. */
  boolean isBlank() {
    return text.isEmpty() && !(quoted && size == 1);
  }

  /** Tells whether every cell from the given one on is empty. */
  boolean isEmptyFrom(int column) {
    return column >= size || start(column) == text.length();
  }

  /** Returns a cell without the space around it; past the end of the row, an empty one. */
  String cell(int column) {
    return column < size ? text.substring(start(column), ends[column]) : "";
  }

  List<String> cells() {
    return IntStream.range(0, size).mapToObj(this::cell).toList();
  }

  /** Returns the value of a cell that is just a few digits, or else −1. */
  long digits(int column) {
    if (isEmpty(column) || ends[column] - start(column) > 18) {
      return -1;
    }
    long value = 0;
    for (int i = start(column); i < ends[column]; i++) {
      int digit = text.charAt(i) - '0';
      if (digit < 0 || digit > 9) {
        return -1;
      }
      value = 10 * value + digit;
    }
    return value;
  }

  /**
   * Returns the value of a cell such as {@code -1.25e+01} or {@code 0,5}, or else NaN. It is a
   * short cut, and leaves every other spelling to {@link Numerals}.
   */
  double real(int column, Numerals numerals) {
    int length = column < size ? ends[column] - start(column) : 0;
    if (length == 0 || length > LONGEST_NUMERAL) {
      return Double.NaN;
    }
    text.getChars(start(column), ends[column], numeral, 0);
    int first = numeral[0] == '-' ? 1 : 0;
    int mark = afterDigits(first, length);
    int end = mark;
    if (mark < length && (numeral[mark] == '.' || numeral[mark] == ',')) {
      end = afterDigits(mark + 1, length);
      Meaning meaning = numeral[mark] == '.' ? numerals.point() : numerals.comma();
      if (end == length && end - mark == 4 && numeral[first] != '0' && meaning != Meaning.DECIMAL) {
        return Double.NaN;
      }
      numeral[mark] = '.';
    }
    if (length - end == 4
        && (numeral[end] == 'e' || numeral[end] == 'E')
        && (numeral[end + 1] == '+' || numeral[end + 1] == '-')) {
      end = afterDigits(end + 2, length);
    }
    return mark > first && end == length
        ? NumberInput.parseDouble(numeral, 0, length, true) + 0.0
        : Double.NaN;
  }

  /** Tells whether a cell is empty, or past the end of the row. */
  boolean isEmpty(int column) {
    return column >= size || ends[column] == start(column);
  }

  /** Tells whether the row's first character is the given one. */
  boolean startsWith(char first) {
    return !isEmpty(0) && text.charAt(0) == first;
  }

  private int afterDigits(int from, int length) {
    int i = from;
    while (i < length && numeral[i] >= '0' && numeral[i] <= '9') {
      i++;
    }
    return i;
  }

  private int start(int column) {
    return column == 0 ? 0 : ends[column - 1];
  }

  /** Appends one cell to the text, and returns the character that ended it. */
  private int readCell() throws IOException {
    int start = text.length();
    int c = read();
    while (isSpace(c) && (c != separator || c == ' ')) {
      c = read();
    }
    if (c == '"') {
      readQuoted();
      c = read();
    }
    for (; c != separator && c != '\n' && c != END; c = read()) {
      text.append((char) c);
    }
    while (text.length() > start && isSpace(text.charAt(text.length() - 1))) {
      text.setLength(text.length() - 1);
    }
    return c;
  }

  private void readQuoted() throws IOException {
    quoted = true;
    for (int c = read(); c != '"' || peek() == '"'; c = read()) {
      if (c == END) {
        throw new InvalidInputException(name + ", line " + line + ": a quote is never closed");
      }
      text.append((char) (c == '"' ? read() : c));
    }
  }

  /** Counts the end-of-file mark of DOS, and a byte-order mark in mid-file, as space. */
  private static boolean isSpace(int c) {
    return c == ' ' || c == '\t' || c == 0xa0 || c == 0x1a || c == 0xfeff;
  }

  /** Returns the next character, with any line end as a line feed. */
  private int read() throws IOException {
    int c = peek();
    if (c == END) {
      return END;
    }
    position++;
    if (++consumed > LONGEST_ROW) {
      throw new InvalidInputException(
          name + ", line " + line + ": the row is longer than 4 MB; is a quote left open?");
    }
    if (c != '\r' && c != '\n') {
      return c;
    }
    if (c == '\r' && peek() == '\n') {
      position++;
    }
    nextLine++;
    return '\n';
  }

  private int peek() throws IOException {
    if (position == limit) {
      position = 0;
      limit = Math.max(0, in.read(buffer));
    }
    return position < limit ? buffer[position] : END;
  }
}
