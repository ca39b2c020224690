package org.coopmc.study.scenario;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.coopmc.channel.ChannelResponse;
import org.coopmc.channel.Limits;
import org.coopmc.scenario.text.CsvReader;
import org.coopmc.scenario.text.CsvReader.Column;
import org.coopmc.scenario.text.Spelling;
import org.coopmc.scenario.text.TextInput;

/** The measured taps of one hop, from a CSV file with a row for each lag. Immutable. */
final class ResponseFile {
  private static final Pattern COLUMNS = Pattern.compile("lag|(relay|fusion|receiver)\\d+");
  private static final long LAST_LAG = 1_000_000;
  private static final double LARGEST_TAP = (double) Limits.MOLECULES * Limits.SAMPLES;

  /** By relay, then lag. Lags that no frame is long enough for are left out. */
  private final double[][] taps;

  private ResponseFile(double[][] taps) {
    this.taps = taps;
  }

  /** Reads the columns of a name such as fusion, numbered from 1; or else relay_1… */
  static ResponseFile read(Path file, String column) {
    try (InputStream in = TextInput.open(file)) {
      CsvReader csv =
          CsvReader.open(in, file.toString(), COLUMNS, "the columns lag, relay_1, relay_2...");
      Column lag = csv.column("lag").orElseThrow(() -> csv.refuseHeader("there is no lag column"));
      List<Column> columns = csv.numbered(column);
      columns = columns.isEmpty() ? csv.numbered("relay") : columns;
      if (columns.isEmpty() || columns.size() > Limits.RELAYS) {
        throw csv.refuseHeader(
            "needs a column relay_1, relay_2... for each of 1 to " + Limits.RELAYS + " relays");
      }
      return new ResponseFile(table(csv, lag, columns));
    } catch (IOException e) {
      throw TextInput.unreadable(file.toString(), e);
    }
  }

  int relays() {
    return taps.length;
  }

  ChannelResponse response() {
    return ChannelResponse.measured(taps);
  }

  /** Returns a digest of the taps, which the file's name, encoding and layout do not affect. */
  String digest() {
    List<String> bits = new ArrayList<>();
    for (double[] row : taps) {
      bits.add(Arrays.toString(Arrays.stream(row).mapToLong(Double::doubleToLongBits).toArray()));
    }
    return Digest.of(bits.toString());
  }

  private static double[][] table(CsvReader csv, Column lagColumn, List<Column> columns) {
    double[][] taps = new double[columns.size()][Limits.SYMBOLS];
    Map<Integer, Long> lines = new HashMap<>();
    int length = 0;
    while (csv.next()) {
      int lag = (int) csv.whole(lagColumn, LAST_LAG);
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
    for (int k = 0; k < taps.length; k++) {
      taps[k] = Arrays.copyOf(taps[k], length);
    }
    return taps;
  }

  /** Tells whether every relay's tap at lag 0 is zero, as when lags were numbered from 1. */
  boolean startsLate() {
    return Arrays.stream(taps).allMatch(row -> row.length == 0 || row[0] == 0);
  }

  private static double tap(CsvReader csv, Column column) {
    BigDecimal tap = csv.number(column);
    if (tap.signum() < 0 || tap.doubleValue() > LARGEST_TAP) {
      throw csv.refuse(
          "%s: a tap is a mean count and must %s, but is %s"
              .formatted(
                  column.label(),
                  tap.signum() < 0 ? "not be negative" : "be at most 1e12",
                  Spelling.quote(csv.text(column))));
    }
    return tap.doubleValue();
  }
}
