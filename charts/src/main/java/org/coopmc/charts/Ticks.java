package org.coopmc.charts;

import java.util.ArrayList;
import java.util.List;
import org.coopmc.charts.drawing.Text;

/** Chooses the marked values of an axis. */
final class Ticks {
  private static final int MOST_LABELS = 8;
  private static final int[] ROUND = {1, 2, 5};

  /** The room for the name of a category. */
  private static final double LONGEST_NAME = 150;

  private Ticks() {}

  /** A marked value. A minor tick has an empty label. */
  record Tick(double value, Text label) {
    boolean isLabelled() {
      return !label.line().isEmpty();
    }
  }

  /** Returns the multiples of a round step that is no smaller than a given one. */
  static List<Tick> linear(double min, double max, double leastStep) {
    double step = roundUp(Math.max((max - min) / (MOST_LABELS - 1), leastStep));
    // Enough digits to tell neighbouring ticks apart, however far they are from zero.
    int digits = 2 + (int) Math.log10(1 + Math.max(Math.abs(min), Math.abs(max)) / step);
    List<Tick> ticks = new ArrayList<>();
    for (int i = 0; i <= MOST_LABELS; i++) {
      double value = (Math.ceil(min / step - 1e-9) + i) * step;
      if (value <= max + 1e-9 * step) {
        ticks.add(new Tick(value, Text.of(Typeset.general(value, digits))));
      }
    }
    return ticks;
  }

  /** Returns powers of ten, with the multiples of each that there is room for. */
  static List<Tick> logarithmic(double min, double max) {
    double decades = Math.log10(max) - Math.log10(min);
    if (decades < 0.8) {
      return linear(min, max, (max - min) / 5);
    }
    boolean between = decades < 1.9;
    boolean plain = between && min >= 0.02 && max < 1e5;
    int stride = (int) roundUp(Math.max(1, decades / MOST_LABELS));
    List<Tick> ticks = new ArrayList<>();
    for (int power = (int) Math.floor(Math.log10(min)); power <= Math.log10(max) + 1; power++) {
      for (int digit = 1; digit <= (stride == 1 ? 9 : 1); digit++) {
        double value = Double.parseDouble(digit + "e" + power);
        boolean labelled = digit == 1 ? power % stride == 0 : between && (digit == 2 || digit == 5);
        if ((labelled || stride <= 5) && value >= min && value <= max) {
          String label = plain ? Typeset.general(value, 1) : Typeset.scientific(value, 1);
          ticks.add(new Tick(value, Text.of(labelled ? label : "")));
        }
      }
    }
    return ticks;
  }

  /** Returns names at 0, 1, 2 and so on, or evenly spaced ones of very many. */
  static List<Tick> named(List<String> names, double min, double max) {
    int stride = 1 + (names.size() - 1) / (2 * MOST_LABELS);
    List<Tick> ticks = new ArrayList<>();
    for (int i = Math.max(0, (int) Math.ceil(min)); i < names.size() && i <= max; i += stride) {
      ticks.add(new Tick(i, Text.of(names.get(i)).within(LONGEST_NAME)));
    }
    return ticks;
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
