package org.coopmc.study.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Locale;
import org.coopmc.charts.Figure;

/** The kinds of file that a figure is written as. */
enum FigureFormat {
  SVG,
  PNG,
  PDF;

  String extension() {
    return name().toLowerCase(Locale.ROOT);
  }

  byte[] write(Figure figure) {
    return switch (this) {
      case SVG -> (figure.svg() + "\n").getBytes(UTF_8);
      case PNG -> figure.png();
      case PDF -> figure.pdf();
    };
  }
}
