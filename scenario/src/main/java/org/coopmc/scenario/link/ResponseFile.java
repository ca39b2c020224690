package org.coopmc.scenario.link;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.coopmc.channel.ChannelResponse;
import org.coopmc.channel.Limits;
import org.coopmc.scenario.csv.CsvReader;
import org.coopmc.scenario.csv.CsvReader.Column;
import org.coopmc.scenario.text.Spelling;
import org.coopmc.scenario.text.TextInput;
import org.coopmc.scenario.units.Unit;

/** The measured taps of one hop, from a CSV file with a row for each lag. Immutable. */
public final class ResponseFile {
  private static final Pattern COLUMNS = Pattern.compile("lag|(relay|fusion|receiver)\\d+");

  /** Names of a column that may hold times, beside which an index need not be the lag. */
  private static final Pattern TIME = Pattern.compile("t|(lag|time|delay).*");

  /** Units that a mean count cannot have: shares, scales, concentrations, readings and rates. */
  private static final Pattern NO_COUNT =
      Pattern.compile(
          ".*%.*|percent|db|pp[mb]|[mnup]?(v|a|mol)|.*(10\\^|1e|000).*|.*(/|per )([mun]?[sl]|sec.*|min.*|[cmun]?m\\^?3)");

  private static final long LAST_LAG = 1_000_000;
  private static final double LARGEST_TAP = (double) Limits.MOLECULES * Limits.SAMPLES;

  /** By relay, then lag. Lags that no frame is long enough for are left out. */
  private final double[][] taps;

  private final Optional<String> warning;

  private ResponseFile(double[][] taps, Optional<String> warning) {
    this.taps = taps;
    this.warning = warning;
  }

  /**
   * Reads a file.
   *
   * @param prefix the name of the columns to read, such as fusion; without those, relay serves
   */
  static ResponseFile read(Path file, String prefix) {
    try (InputStream in = TextInput.open(file)) {
      CsvReader csv = CsvReader.open(in, file.toString(), COLUMNS);
      // One bare column can only be the taps of one sphere, from lag 0.
      boolean bare = !csv.hasHeader() && csv.columns().size() == 1;
      List<Column> columns = bare ? csv.columns() : tapColumns(csv, prefix);
      double[][] taps = table(csv, bare ? Optional.empty() : Optional.of(lagColumn(csv)), columns);
      return new ResponseFile(taps, csv.warning());
    } catch (IOException e) {
      throw TextInput.unreadable(file.toString(), e);
    }
  }

  /** Returns what seemed wrong in its rows. */
  public Optional<String> warning() {
    return warning;
  }

  public int relays() {
    return taps.length;
  }

  public ChannelResponse response() {
    return ChannelResponse.measured(taps);
  }

  /** Returns a digest of the taps, which the file's name, encoding and layout do not affect. */
  public String digest() {
    List<String> bits = new ArrayList<>();
    for (double[] row : taps) {
      bits.add(Arrays.toString(Arrays.stream(row).mapToLong(Double::doubleToLongBits).toArray()));
    }
    return Digest.of(bits.toString());
  }

  private static List<Column> tapColumns(CsvReader csv, String prefix) {
    String expected = "the columns lag, %1$s_1, %1$s_2...".formatted(prefix);
    if (csv.columns().stream().noneMatch(column -> COLUMNS.matcher(column.name()).matches())) {
      throw csv.missing(expected);
    }
    List<Column> columns = csv.numbered(prefix);
    // The taps of a direct link's receivers are those of relays in their places.
    columns =
        columns.isEmpty() ? csv.numbered(prefix.equals("relay") ? "receiver" : "relay") : columns;
    if (columns.isEmpty() || columns.size() > Limits.RELAYS) {
      throw csv.refuseHeader("needs %s for 1 to %s spheres".formatted(expected, Limits.RELAYS));
    }
    for (Column column : columns) {
      String unit = Spelling.plain(column.unit());
      if (NO_COUNT.matcher(unit).matches() || Unit.parse(unit).isPresent()) {
        throw csv.refuseHeader(
            "%s is in %s, but a tap is a mean count of molecules in one interval; convert it"
                .formatted(column.label(), Spelling.quote(column.unit())));
      }
    }
    return columns;
  }

  private static Column lagColumn(CsvReader csv) {
    Column first = csv.columns().get(0);
    boolean indexed =
        first.name().isEmpty()
            && csv.columns().stream().noneMatch(column -> TIME.matcher(column.name()).matches());
    Column lag =
        csv.column("lag")
            .or(() -> Optional.of(first).filter(index -> indexed))
            .orElseThrow(
                () -> csv.refuseHeader("there is no lag column, counting symbol intervals from 0"));
    String unit = Spelling.plain(lag.unit());
    if (Unit.parse(unit).isPresent() || unit.matches("samples?|steps?")) {
      throw csv.refuseHeader(
          ("the lag is in %s, but must count symbol intervals: 0, 1, 2...; add up the samples of"
                  + " each interval, and number the rows so")
              .formatted(Spelling.quote(lag.unit())));
    }
    return lag;
  }

  private static double[][] table(CsvReader csv, Optional<Column> lagColumn, List<Column> columns) {
    double[][] taps = new double[columns.size()][Limits.SYMBOLS];
    Map<Integer, Long> lines = new HashMap<>();
    int length = 0;
    while (csv.next()) {
      int lag = lagColumn.map(column -> (int) csv.whole(column, LAST_LAG)).orElse(lines.size());
      if (lag > LAST_LAG) {
        throw csv.refuse("there are more than " + LAST_LAG + " lags");
      }
      Long earlier = lines.put(lag, csv.line());
      if (earlier != null) {
        throw csv.refuse("lag " + lag + " is given twice, first on line " + earlier);
      }
      for (int k = 0; k < taps.length; k++) {
        double tap = tap(csv, columns.get(k));
        if (lag < Limits.SYMBOLS) {
          taps[k][lag] = tap;
          length = Math.max(length, lag + 1);
        }
      }
    }
    if (lines.isEmpty()) {
      throw csv.refuseHeader("there are no taps below the header");
    }
    if (!lines.containsKey(0) && lagColumn.filter(column -> column.name().isEmpty()).isPresent()) {
      throw csv.refuseHeader(
          "the unnamed index has no 0, so it may not be the lag; add a column lag");
    }
    for (int k = 0; k < taps.length; k++) {
      taps[k] = Arrays.copyOf(taps[k], length);
    }
    return taps;
  }

  /** Tells whether every relay's tap at lag 0 is zero, as when lags were numbered from 1. */
  public boolean startsLate() {
    return Arrays.stream(taps).allMatch(row -> row.length == 0 || row[0] == 0);
  }

  private static double tap(CsvReader csv, Column column) {
    double tap = csv.real(column);
    if (tap < 0 || tap > LARGEST_TAP) {
      throw csv.refuse(
          "%s: a tap is a mean count and must %s, but is %s"
              .formatted(
                  column.label(),
                  tap < 0 ? "not be negative" : "be at most 1e12",
                  Spelling.quote(csv.text(column))));
    }
    return tap;
  }
}
