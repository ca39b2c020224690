package org.coopmc.study.receive;

import java.io.InputStream;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.coopmc.channel.InvalidInputException;
import org.coopmc.channel.recording.Recording;
import org.coopmc.scenario.csv.CsvReader;
import org.coopmc.scenario.csv.CsvReader.Column;
import org.coopmc.study.report.Wording;

/** Reads times and readings as instruments and spreadsheets write them, one row at a time. */
final class SensorLog {
  /** What programs write where they have no reading. */
  private static final Pattern MISSING =
      Pattern.compile("(?i)|[-+]?(?:nan|inf|infinity)|#?n/?a|null|none|#[a-z].*|[-–—?]+");

  private final CsvReader csv;
  private final LogColumns columns;
  private final OptionalDouble rate;
  private final Recording.Builder readings = Recording.builder();
  private final ClockTimes clock = new ClockTimes();
  private final boolean hasClockTimes;

  /** Numbers are divided by this, so that 31840 ms and 31.84 s give the very same time. */
  private final double unitsInSecond;

  private final boolean secondsAssumed;

  private long kept;
  private long missing;
  private long skippedText;
  private String firstText = "";

  /** With a rate: the place of the present row in the sequence, and the line of the one before. */
  private long place = -1;

  private long previousLine;
  private long linesPerRow;

  /** What a log holds, and whether its times were taken as seconds for want of a unit. */
  record Contents(Recording recording, boolean secondsAssumed) {}

  private SensorLog(CsvReader csv, LogOptions options, Consumer<String> warn) {
    this.csv = csv;
    columns = LogColumns.of(csv, options);
    rate = options.rate();
    hasClockTimes =
        columns
            .time()
            .filter(time -> ClockTimes.looksLikeOne(LogColumns.cell(csv, time)))
            .isPresent();
    OptionalDouble named = rate.isPresent() ? OptionalDouble.empty() : columns.secondsInUnit();
    unitsInSecond = 1 / named.orElse(options.timeUnit().orElse(1));
    secondsAssumed =
        rate.isEmpty() && !hasClockTimes && named.isEmpty() && options.timeUnit().isEmpty();
    if (named.isPresent() && options.timeUnit().isPresent() && !named.equals(options.timeUnit())) {
      warn.accept("--time-unit is ignored, since the header names another unit for the times");
    }
  }

  /**
   * Reads a whole log. The caller closes the stream.
   *
   * @param name the file's name, for messages
   * @throws InvalidInputException with the line and the cause, if it is no log
   */
  static Contents read(InputStream bytes, String name, LogOptions options, Consumer<String> warn) {
    CsvReader csv = CsvReader.open(bytes, name);
    if (csv.columns().isEmpty() || !csv.next()) {
      throw new InvalidInputException(name + " has no rows of times and readings");
    }
    return new SensorLog(csv, options, warn).readRows(name, warn);
  }

  /** Tells whether a cell holds words, rather than a value or the mark of a missing one. */
  static boolean isText(String cell) {
    return !isMissing(cell) && "0123456789+-−.,".indexOf(cell.charAt(0)) < 0;
  }

  private static boolean isMissing(String cell) {
    boolean endsInDigit = !cell.isEmpty() && Character.isDigit(cell.charAt(cell.length() - 1));
    return !endsInDigit && MISSING.matcher(cell).matches();
  }

  private Contents readRows(String name, Consumer<String> warn) {
    long textAmongData = 0;
    do {
      if (readRow()) {
        textAmongData = skippedText;
      }
    } while (csv.next());
    if (kept < 2) {
      throw new InvalidInputException(
          "%s has %s in %s; it needs many"
              .formatted(name, Wording.count(kept, "reading"), columns.reading().label()));
    }
    if (textAmongData > 0) {
      warn.accept(
          firstText + " (" + Wording.count(textAmongData, "such row") + " among the readings)");
    }
    if (missing > 0) {
      warn.accept(
          "%s: skipped %s with an empty or NaN cell"
              .formatted(name, Wording.count(missing, "row")));
    }
    return new Contents(readings.build(), secondsAssumed);
  }

  /** Reads the present row, and tells whether it had a reading. */
  private boolean readRow() {
    String reading = LogColumns.cell(csv, columns.reading());
    String first = columns.time().map(time -> LogColumns.cell(csv, time)).orElse(reading);
    if (isRemark(first, reading)) {
      firstText = skippedText++ == 0 ? csv.locate("skipped a row of text") : firstText;
      previousLine++;
      return false;
    }
    advance();
    if (isMissing(reading) || isMissing(first)) {
      missing++;
      return false;
    }
    double value = csv.real(columns.reading());
    double time = rate.isPresent() ? (double) place / rate.getAsDouble() : time(first);
    try {
      readings.add(time, value);
    } catch (InvalidInputException e) {
      throw csv.refuse(String.valueOf(e.getMessage()));
    }
    kept++;
    return true;
  }

  /** Tells whether the row is a remark, such as END or a second header, with no value to read. */
  private boolean isRemark(String time, String reading) {
    String lead = time.isEmpty() ? LogColumns.cell(csv, csv.columns().get(0)) : time;
    return isText(lead) && (isMissing(reading) || isText(reading));
  }

  /**
   * Moves to the row's place. In a file of one column a blank line is an empty cell, and so takes
   * its turn, unless every row is followed by one.
   */
  private void advance() {
    long lines = csv.line() - previousLine;
    linesPerRow = place == 0 ? lines : linesPerRow;
    long turns =
        place < 0 || csv.columns().size() > 1 ? 1 : Math.max(1, lines / Math.max(1, linesPerRow));
    missing += turns - 1;
    place += turns;
    previousLine = csv.line();
  }

  private double time(String cell) {
    Column column = columns.time().orElseThrow();
    if (!hasClockTimes) {
      return csv.real(column) / unitsInSecond;
    }
    String text = columns.date().map(date -> csv.text(date) + " " + cell).orElse(cell);
    try {
      return clock.seconds(text);
    } catch (InvalidInputException e) {
      throw csv.refuse(column.label() + ": " + e.getMessage());
    }
  }
}
