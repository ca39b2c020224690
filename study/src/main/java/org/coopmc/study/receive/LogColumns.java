package org.coopmc.study.receive;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.coopmc.channel.InvalidInputException;
import org.coopmc.scenario.csv.CsvReader;
import org.coopmc.scenario.csv.CsvReader.Column;
import org.coopmc.scenario.text.Spelling;
import org.coopmc.study.scenario.Quantities;

/**
 * Which columns of a log hold what.
 *
 * @param time empty if the readings come at a given rate
 * @param date the day of a clock time, if it has a column of its own
 */
record LogColumns(Optional<Column> time, Optional<Column> date, Column reading) {
  /** The names of a column of times, with any unit that is part of the name. */
  private static final Pattern TIME_NAME =
      Pattern.compile(
          "(?:t|(?:date|elapsed|relative|rel|unix|epoch)?time(?:stamp)?|elapsed|clock|zeit)?"
              + "(s|secs?|seconds|ms|msec|millis|milliseconds|us|micros|microseconds|min|minutes)?");

  private static final Pattern ROW_NUMBER = Pattern.compile("|index|idx|row|sample|n|no|nr");
  private static final Pattern DATE = Pattern.compile("\\d{1,4}[-/.]\\w{1,9}[-/.]\\d{1,4}");

  /** Chooses by the header, and by the reader's present row, which is the first. */
  static LogColumns of(CsvReader csv, LogOptions options) {
    Optional<Column> named = options.column().map(name -> find(csv, name));
    List<Column> rest = new ArrayList<>(csv.columns());
    named.ifPresent(column -> rest.removeIf(other -> other.index() == column.index()));
    int needed = (options.rate().isPresent() ? 0 : 1) + (named.isPresent() ? 0 : 1);
    if (rest.size() > needed
        && csv.hasHeader()
        && ROW_NUMBER.matcher(rest.get(0).name()).matches()) {
      rest.remove(0);
    }
    Optional<Column> date =
        rest.stream().filter(column -> DATE.matcher(cell(csv, column)).matches()).findFirst();
    date.ifPresent(rest::remove);
    if (rest.size() < needed) {
      throw csv.refuseHeader(
          "found readings but no times; give the rate at which they were taken, as in --rate '200 Hz'");
    }
    Optional<Column> time = Optional.empty();
    if (options.rate().isEmpty()) {
      time =
          Optional.of(
              rest.stream()
                  .filter(column -> holdsTimes(csv, column))
                  .findFirst()
                  .orElse(rest.get(0)));
      rest.remove(time.get());
    }
    return new LogColumns(time, date, named.orElseGet(() -> onlyReadings(csv, rest, options)));
  }

  /** Returns the seconds in a unit of the times, if the header names one. */
  OptionalDouble secondsInUnit() {
    Column column = time.orElseThrow();
    Matcher name = TIME_NAME.matcher(column.name());
    String unit = column.unit();
    if (unit.isEmpty()
        && name.matches()
        && name.group(1) != null
        && !column.name().equals("times")) {
      unit = name.group(1).replaceFirst("^(milli|micro)s$", "$1seconds");
    }
    return unit.isEmpty() ? OptionalDouble.empty() : seconds(unit);
  }

  /** Returns a cell of the present row, which may be empty. */
  static String cell(CsvReader csv, Column column) {
    return csv.isEmpty(column) ? "" : csv.text(column);
  }

  private static OptionalDouble seconds(String unit) {
    try {
      return OptionalDouble.of(Quantities.seconds("1 " + unit));
    } catch (InvalidInputException noUnitOfTime) {
      return OptionalDouble.empty();
    }
  }

  private static boolean holdsTimes(CsvReader csv, Column column) {
    // A conductivity in mS or µS is no time, whatever its letters.
    return (column.name().length() > 0 && TIME_NAME.matcher(column.name()).matches())
        || (column.unit().endsWith("s") && seconds(column.unit()).isPresent())
        || ClockTimes.looksLikeOne(cell(csv, column));
  }

  private static Column onlyReadings(CsvReader csv, List<Column> columns, LogOptions options) {
    List<Column> possible = new ArrayList<>(columns);
    if (possible.size() > 1) {
      possible.removeIf(
          column -> {
            String cell = cell(csv, column);
            return cell.isEmpty() ? column.name().isEmpty() : SensorLog.isText(cell);
          });
    }
    if (possible.size() != 1) {
      throw csv.refuseHeader(
          "the readings could be in any of %s; choose with --column%s"
              .formatted(
                  labels(columns),
                  options.rate().isPresent() ? ", or leave out --rate if one holds times" : ""));
    }
    return possible.get(0);
  }

  private static Column find(CsvReader csv, String name) {
    List<Column> all = csv.columns();
    return all.stream()
        .filter(column -> column.label().equals(name))
        .findFirst()
        .or(() -> all.stream().filter(c -> name.equals("" + (c.index() + 1))).findFirst())
        .or(() -> csv.hasHeader() ? csv.column(name) : Optional.empty())
        .orElseThrow(
            () ->
                csv.refuseHeader(
                    "--column %s is none of %s; give a name, or a number from 1"
                        .formatted(Spelling.quote(name), labels(all))));
  }

  private static String labels(List<Column> columns) {
    return String.join(", ", columns.stream().limit(20).map(Column::label).toList());
  }
}
