package org.coopmc.scenario.units;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.coopmc.channel.InvalidInputException;
import org.coopmc.channel.Vector3;
import org.coopmc.scenario.text.Spelling;
import org.coopmc.scenario.units.Numerals.Meaning;

/**
 * A kind of quantity, read in any fitting unit and printed in one. Conversion is exact in decimal,
 * so equal quantities give the same double, and what is printed reads back to the last bit.
 */
public enum Notation {
  LENGTH("a length", "um", "µm", -6),
  PHASE("a time", "ms", "ms", -3),
  STEP("a time", "us", "µs", -6),
  SPEED("a speed", "um/s", "µm/s", -6),
  DIFFUSIVITY("a diffusion coefficient", "m^2/s", "m²/s", 0),
  RATE("a rate", "1/s", "1/s", 0);

  /** Reads numbers that may have a fraction. */
  public static final Numerals REALS = new Numerals(Meaning.DECIMAL, Meaning.AMBIGUOUS);

  /** The largest size in SI units. Squares and cubes of it are still far from overflow. */
  private static final double LARGEST = 1e30;

  private static final Pattern VECTOR = Pattern.compile("[(\\[](.*)[)\\]]([^,;]*)");

  private static final Pattern ZERO = Pattern.compile("0[^,;()]*");

  private final String kind;
  private final String symbol;
  private final String typeset;
  private final int exponent;

  Notation(String kind, String symbol, String typeset, int exponent) {
    this.kind = kind;
    this.symbol = symbol;
    this.typeset = typeset;
    this.exponent = exponent;
  }

  /** Returns the unit as files have it. */
  String symbol() {
    return symbol;
  }

  /** Returns the unit as figures have it. */
  public String typeset() {
    return typeset;
  }

  /** Returns the unit of {@link #symbol}. */
  Unit unit() {
    return Unit.parse(symbol).orElseThrow();
  }

  /** Returns the first notation that a unit fits. */
  static Optional<Notation> forUnit(String text) {
    return Unit.parse(text)
        .flatMap(
            unit ->
                Arrays.stream(values()).filter(n -> n.unit().measuresTheSameAs(unit)).findFirst());
  }

  /** Returns so many of {@link #symbol} in SI units. */
  public double toSi(BigDecimal number) {
    return number.scaleByPowerOfTen(exponent).doubleValue();
  }

  /** Returns how many of {@link #symbol} a value in SI units is. */
  public BigDecimal fromSi(double value) {
    return Numerals.shortest(value).scaleByPowerOfTen(-exponent);
  }

  /** Reads a number with its unit, and returns it in SI units. */
  public double parse(String text) {
    return parse(text, "", text);
  }

  private double parse(String component, String sharedUnit, String whole) {
    Numerals.Leading number = REALS.leadingRatio(component);
    if (!number.rest().isEmpty() && !sharedUnit.isEmpty()) {
      throw new InvalidInputException(
          Spelling.quote(whole) + " has units both inside and after its brackets");
    }
    String unit = number.rest() + sharedUnit;
    if (unit.isEmpty() && number.value().signum() != 0) {
      throw new InvalidInputException(
          "%s needs a unit, such as %s".formatted(Spelling.quote(whole), symbol));
    }
    BigDecimal exact = unit.isEmpty() ? BigDecimal.ZERO : fitting(unit).toSi(number.value());
    return bounded(exact, whole);
  }

  /** Returns a value as a double, unless it is too large to compute with. */
  static double bounded(BigDecimal exact, String typed) {
    double value = exact.doubleValue();
    if (Math.abs(value) > LARGEST) {
      throw new InvalidInputException(Spelling.quote(typed) + " is too large");
    }
    return value + 0.0;
  }

  /**
   * Reads {@code (2, 0.6, 0) um} or {@code (2 um, 600 nm, 0)}; semicolons or spaces also divide. A
   * speed of zero needs no direction.
   */
  public Vector3 parseVector(String text) {
    if (this == SPEED && ZERO.matcher(Spelling.plain(text)).matches() && parse(text) == 0) {
      return Vector3.ZERO;
    }
    Matcher vector = VECTOR.matcher(Spelling.plain(text));
    List<String> parts = vector.matches() ? components(vector.group(1)) : List.of();
    if (parts.size() != 3) {
      throw new InvalidInputException(
          "%s is not three coordinates with a unit, such as (2, 0.6, 0) %s"
              .formatted(Spelling.quote(text), symbol));
    }
    String unit = vector.group(2).strip();
    return new Vector3(
        parse(parts.get(0), unit, text),
        parse(parts.get(1), unit, text),
        parse(parts.get(2), unit, text));
  }

  public String print(double value) {
    return number(value) + " " + symbol;
  }

  public String print(Vector3 v) {
    return "(" + number(v.x()) + ", " + number(v.y()) + ", " + number(v.z()) + ") " + symbol;
  }

  private String number(double value) {
    return Numerals.print(fromSi(value));
  }

  /** Splits at the first divider that gives three parts, so that decimal commas survive. */
  private static List<String> components(String inside) {
    List<String> parts = List.of();
    for (String divider : List.of(";", ", ", ",")) {
      parts = Arrays.asList(inside.split(divider, -1));
      if (parts.size() == 3) {
        return parts;
      }
    }
    return parts.size() == 1 ? Arrays.asList(inside.strip().split(" +", -1)) : parts;
  }

  private Unit fitting(String text) {
    Unit unit =
        Unit.parse(text)
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        "unknown unit %s; expected %s, in a unit such as %s"
                            .formatted(Spelling.quote(text), kind, symbol)));
    if (!unit.measuresTheSameAs(unit())) {
      throw new InvalidInputException(
          "%s is the wrong unit for %s; use one such as %s"
              .formatted(Spelling.quote(text), kind, symbol));
    }
    return unit;
  }
}
