package org.coopmc.benchmarks;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.stream.Collectors;

/** Prints Markdown tables, a row as soon as it is measured. */
final class Table {
  private Table() {}

  static void header(Object... titles) {
    System.out.println();
    row(titles);
    System.out.println("|---".repeat(titles.length) + "|");
  }

  static void row(Object... cells) {
    System.out.println(
        Arrays.stream(cells)
            .map(cell -> cell instanceof Double value ? number(value) : cell.toString())
            .collect(Collectors.joining(" | ", "| ", " |")));
  }

  /** Returns three significant digits. */
  static String number(double value) {
    return new BigDecimal(value, new MathContext(3)).toPlainString();
  }
}
