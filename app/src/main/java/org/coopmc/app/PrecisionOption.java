package org.coopmc.app;

import org.coopmc.channel.InvalidInputException;
import picocli.CommandLine.Option;

/** The option of every command that analyses. */
final class PrecisionOption {
  @Option(
      names = "--precision",
      order = 10,
      paramLabel = "R",
      description = "The relative standard error wanted where analysis samples histories (0.01).")
  private double precision = 0.01;

  double value() {
    if (!(precision > 0 && precision < 1)) {
      throw new InvalidInputException(
          "--precision must be above 0 and below 1, but is " + precision);
    }
    return precision;
  }
}
