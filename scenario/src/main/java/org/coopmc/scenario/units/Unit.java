package org.coopmc.scenario.units;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A product of powers of a length and a time, such as µm²/s. Its size is an exact fraction of the
 * SI unit, so a quantity is rounded only once, when it becomes a double.
 *
 * @param length the power of length
 * @param time the power of time
 * @param numerator the size in SI units, times the denominator
 * @param denominator what the numerator is divided by
 */
public record Unit(int length, int time, BigDecimal numerator, BigDecimal denominator) {
  private static final Unit ONE = new Unit(0, 0, BigDecimal.ONE, BigDecimal.ONE);
  private static final Pattern FACTOR =
      Pattern.compile(
          "\\G *(/|per |[*.]|) *(nano|micro|milli|centi|kilo|[pnumcdk]|)"
              + "(met(?:er|re)s?|microns?|m|sec(?:ond)?s?|s|min(?:ute)?s?|h(?:ours?|r)?|hz)(?![a-z])"
              + "(?:(?:\\^|\\*\\*)?[({]?([-+]?\\d)[)}]?)?");
  private static final Map<String, Integer> PREFIXES =
      Map.of("p", -12, "n", -9, "u", -6, "micro", -6, "m", -3, "c", -2, "d", -1, "k", 3);

  /** Reads a unit in plain spelling: {@code um^2/s}, {@code m2 s-1}, {@code 1/min}, {@code hz}. */
  public static Optional<Unit> parse(String text) {
    String factors = text.replaceFirst("^1 *(?=/)", "");
    Matcher factor = FACTOR.matcher(factors);
    Unit unit = ONE;
    int end = 0;
    while (factor.find()) {
      if (factor.group().endsWith("mhz")) {
        // Letter case is gone by now, and with it the difference between mHz and MHz.
        return Optional.empty();
      }
      int power = factor.group(4) == null ? 1 : Integer.parseInt(factor.group(4));
      boolean divides = factor.group(1).equals("/") || factor.group(1).equals("per ");
      unit = unit.times(simple(factor.group(2), factor.group(3)), divides ? -power : power);
      end = factor.end();
    }
    return end > 0 && end == factors.length() ? Optional.of(unit) : Optional.empty();
  }

  boolean measuresTheSameAs(Unit other) {
    return length == other.length && time == other.time;
  }

  /** Returns so many of this unit in SI units. */
  BigDecimal toSi(BigDecimal value) {
    BigDecimal product = value.multiply(numerator);
    return product.divide(denominator, new MathContext(product.precision() + 40));
  }

  private static Unit simple(String prefix, String name) {
    String symbol =
        prefix.length() > 1 && !prefix.equals("micro") ? prefix.substring(0, 1) : prefix;
    BigDecimal scale = BigDecimal.ONE.scaleByPowerOfTen(PREFIXES.getOrDefault(symbol, 0));
    if (name.equals("hz")) {
      return new Unit(0, -1, scale, BigDecimal.ONE);
    }
    if (name.startsWith("micron")) {
      return new Unit(1, 0, scale.scaleByPowerOfTen(-6), BigDecimal.ONE);
    }
    if (name.equals("m") || name.startsWith("met")) {
      return new Unit(1, 0, scale, BigDecimal.ONE);
    }
    int seconds = name.startsWith("s") ? 1 : name.startsWith("min") ? 60 : 3600;
    return new Unit(0, 1, scale.multiply(BigDecimal.valueOf(seconds)), BigDecimal.ONE);
  }

  private Unit times(Unit factor, int power) {
    BigDecimal size = factor.numerator.pow(Math.abs(power));
    return new Unit(
        length + power * factor.length,
        time + power * factor.time,
        power > 0 ? numerator.multiply(size) : numerator,
        power > 0 ? denominator : denominator.multiply(size));
  }
}
