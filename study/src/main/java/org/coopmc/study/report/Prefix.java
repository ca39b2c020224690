package org.coopmc.study.report;

import java.util.List;

/** An SI prefix for an axis. */
record Prefix(String symbol, double factor) {
  private static final List<Prefix> LARGEST_FIRST =
      List.of(new Prefix("", 1), new Prefix("m", 1e-3), new Prefix("µ", 1e-6));

  /** Returns the largest prefix in which a value is at least 1, or else nano. */
  static Prefix fitting(double value) {
    return LARGEST_FIRST.stream()
        .filter(prefix -> value >= prefix.factor)
        .findFirst()
        .orElse(new Prefix("n", 1e-9));
  }

  /** Returns an SI value in this prefix. */
  double of(double value) {
    return value / factor;
  }
}
