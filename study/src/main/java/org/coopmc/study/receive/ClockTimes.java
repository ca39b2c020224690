package org.coopmc.study.receive;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.coopmc.channel.InvalidInputException;
import org.coopmc.scenario.text.Spelling;

/**
 * Reads a column of clock times, with or without dates, as seconds since the midnight before the
 * first. Only a date that starts with its year is read, since 01/02/2024 could be either of two
 * days. Without one, a clock that falls back by most of a day has passed midnight.
 */
final class ClockTimes {
  private static final Pattern TIME =
      Pattern.compile(
          "(?i)(?:(?:(?<year>\\d{4})[-/.](?<month>\\d\\d?)[-/.](?<day>\\d\\d?)"
              + "|(?<elapsed>\\d{1,5}) days?|\\d\\d?[-/. ]\\w{1,9}[-/. ]\\d{2,4}),?[ T_]+)?"
              + "(?:(?<hour>\\d{1,4}):)?(?<minute>[0-5]?\\d):(?<second>[0-6]\\d(?:[.,]\\d{1,12})?)"
              + " ?(?<half>[AP]M)? ?(?:Z|UTC|GMT)?(?<zone>[-+]\\d\\d(?::?\\d\\d)?)?");

  private static final int HOUR = 3600;
  private static final int DAY = 24 * HOUR;

  /** The text around the seconds of the last time that was read in full, and what it is worth. */
  private String before = "";

  private String after = "";
  private double minuteStart = Double.NaN;

  /** Where the first time's day began, on the scale of dates and zones. */
  private long origin;

  /** The seconds that a clock without dates has lost by starting again from 0. */
  private long turns;

  /** Tells whether a cell is meant as a clock time rather than as a number. */
  static boolean looksLikeOne(String cell) {
    return cell.indexOf(':') > 0;
  }

  /** Returns the next time of the column. */
  double seconds(String text) {
    int end = text.length() - after.length();
    if (!before.isEmpty()
        && end > before.length()
        && text.startsWith(before)
        && text.endsWith(after)) {
      double seconds = decimal(text, before.length(), end);
      if (seconds < 61) {
        return minuteStart + seconds;
      }
    }
    return inFull(text);
  }

  private double inFull(String text) {
    Matcher time = TIME.matcher(text);
    if (!time.matches()) {
      throw refuse(text);
    }
    boolean first = Double.isNaN(minuteStart);
    long day = dayStart(time, text);
    origin = first ? day : origin;
    long hour = number(time, "hour");
    if (time.group("half") != null) {
      hour = hour % 12 + (time.group("half").toUpperCase(Locale.ROOT).equals("PM") ? 12 : 0);
    }
    long start = day - origin + hour * HOUR + number(time, "minute") * 60L;
    int period = time.group("hour") == null ? HOUR : DAY;
    if (time.group("year") == null && start + turns < minuteStart - 0.75 * period) {
      turns += period;
    }
    minuteStart = (double) (start + turns);
    before = text.substring(0, time.start("second"));
    after = text.substring(time.end("second"));
    return minuteStart + decimal(text, time.start("second"), time.end("second"));
  }

  private static long dayStart(Matcher time, String text) {
    try {
      long days =
          time.group("year") == null
              ? number(time, "elapsed")
              : LocalDate.of(number(time, "year"), number(time, "month"), number(time, "day"))
                  .toEpochDay();
      String zone = time.group("zone");
      return days * DAY - (zone == null ? 0 : ZoneOffset.of(zone).getTotalSeconds());
    } catch (DateTimeException e) {
      throw refuse(text);
    }
  }

  private static int number(Matcher time, String group) {
    return time.group(group) == null ? 0 : Integer.parseInt(time.group(group));
  }

  /** Returns digits with at most one decimal mark as a number, and anything else as NaN. */
  private static double decimal(String text, int from, int to) {
    double digits = 0;
    double scale = 0;
    for (int i = from; i < to; i++) {
      char c = text.charAt(i);
      if (c >= '0' && c <= '9') {
        digits = 10 * digits + (c - '0');
        scale *= 10;
      } else if ((c == '.' || c == ',') && scale == 0) {
        scale = 1;
      } else {
        return Double.NaN;
      }
    }
    return scale == 0 ? digits : digits / scale;
  }

  private static InvalidInputException refuse(String text) {
    return new InvalidInputException(
        Spelling.quote(text) + " is not a time such as 14:03:27.250 or 2024-05-01T14:03:27.250");
  }
}
