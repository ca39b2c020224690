package org.coopmc.charts;

import java.util.ArrayList;
import java.util.List;

/**
 * An axis: its range and its ticks.
 *
 * @param title the quantity, with its unit
 * @param logarithmic whether equal ratios take equal room
 * @param min the value at its start
 * @param max the value at its end
 * @param ticks the marked values
 */
public record Scale(String title, boolean logarithmic, double min, double max, List<Tick> ticks) {
  /** The least value that a logarithmic axis can hold. */
  public static final double SMALLEST = 1e-305;

  private static final double MARGIN = 0.05;
  private static final int MOST_LABELS = 8;
  private static final int[] ROUND = {1, 2, 5};

  /**
   * A marked value.
   *
   * @param value where it is
   * @param label its text, or empty for a minor tick
   */
  public record Tick(double value, String label) {}

  /** Returns a linear axis with a margin around a range. Whole numbers get no fractional ticks. */
  public static Scale linear(String title, double low, double high, boolean whole) {
    double span = high > low ? high - low : Math.max(Math.abs(low), whole || low == 0 ? 1 : 0);
    return between(title, low - MARGIN * span, high + MARGIN * span, whole);
  }

  /** Returns a linear axis over a range, widened only if doubles could not hold its ticks. */
  public static Scale between(String title, double min, double max, boolean whole) {
    double least = Math.max(1e-12 * Math.abs(max), SMALLEST);
    if (max - min < least) {
      return between(title, min - least, max + least, whole);
    }
    double step = roundUp(Math.max((max - min) / (MOST_LABELS - 1), whole ? 1 : 0));
    // Enough digits to tell neighbouring ticks apart, however far they are from zero.
    int digits = 2 + (int) Math.log10(1 + Math.max(Math.abs(min), Math.abs(max)) / step);
    List<Tick> ticks = new ArrayList<>();
    for (int i = 0; i <= MOST_LABELS; i++) {
      double value = (Math.ceil(min / step) + i) * step;
      if (value <= max) {
        ticks.add(new Tick(value, Typeset.general(value, digits)));
      }
    }
    return new Scale(title, false, min, max, ticks);
  }

  /** Returns a logarithmic axis with a margin around a range, widened until it can be read. */
  public static Scale logarithmic(String title, double low, double high) {
    double margin = Math.pow(10, 0.02 + MARGIN * (Math.log10(high) - Math.log10(low)));
    double min = Math.max(low / margin, Double.MIN_NORMAL);
    Scale scale = decades(title, min, Math.min(high * margin, Double.MAX_VALUE));
    return scale.labelled().size() > 1 ? scale : logarithmic(title, low / 1.05, high * 1.05);
  }

  /** Returns a logarithmic axis over exactly a range. */
  public static Scale decades(String title, double min, double max) {
    double span = Math.log10(max) - Math.log10(min);
    int stride = (int) roundUp(Math.max(1, span / MOST_LABELS));
    List<Tick> ticks = new ArrayList<>();
    for (int power = (int) Math.floor(Math.log10(min)); power <= Math.log10(max) + 1; power++) {
      for (int digit = 1; digit <= (stride == 1 ? 9 : 1); digit++) {
        double value = Double.parseDouble(digit + "e" + power);
        boolean labelled =
            digit == 1
                ? power % stride == 0
                : span < 0.7 || (span < 1.9 && (digit == 2 || digit == 5));
        if ((labelled || stride <= 5) && value >= min && value <= max) {
          ticks.add(new Tick(value, labelled ? Typeset.scientific(value, 1) : ""));
        }
      }
    }
    return new Scale(title, true, min, max, ticks);
  }

  /** Returns an axis with names at 0, 1, 2 and so on. Of very many, only some are shown. */
  public static Scale categories(String title, List<String> names) {
    int stride = 1 + (names.size() - 1) / (2 * MOST_LABELS);
    List<Tick> ticks = new ArrayList<>();
    for (int i = 0; i < names.size(); i += stride) {
      ticks.add(new Tick(i, Text.shorten(names.get(i), 130)));
    }
    return new Scale(title, false, -0.5, names.size() - 0.5, ticks);
  }

  /** Returns how far along the axis a value lies, from 0 to 1. */
  public double fraction(double value) {
    return logarithmic
        ? (Math.log(value) - Math.log(min)) / (Math.log(max) - Math.log(min))
        : (value - min) / (max - min);
  }

  /** Returns the ticks that have a label. */
  List<Tick> labelled() {
    return ticks.stream().filter(tick -> !tick.label().isEmpty()).toList();
  }

  /** Returns the room that the longest label takes. */
  double labelWidth() {
    return ticks.stream().mapToDouble(tick -> Text.width(tick.label())).max().orElse(0);
  }

  /** Returns the first of 1, 2 or 5 times a power of ten that is not below a value. */
  private static double roundUp(double value) {
    for (int power = (int) Math.floor(Math.log10(value)); ; power++) {
      for (int digit : ROUND) {
        double round = Double.parseDouble(digit + "e" + power);
        if (round >= value * (1 - 1e-9)) {
          return round;
        }
      }
    }
  }
}
