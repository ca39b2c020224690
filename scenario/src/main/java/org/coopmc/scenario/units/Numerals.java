package org.coopmc.scenario.units;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.coopmc.channel.InvalidInputException;
import org.coopmc.scenario.text.Spelling;

/**
 * Reads numbers exactly, however they were typed: {@code 1e4}, {@code 10,000}, {@code 10 000},
 * {@code 0,2}, {@code 5×10^-9}, {@code 1.2000e+01}. Most spellings have one meaning. Those like
 * {@code 1,500} and {@code 1.500} have two, and the two components say which one holds.
 *
 * @param point what the point in {@code 1.500} is
 * @param comma what the comma in {@code 1,500} is
 */
public record Numerals(Meaning point, Meaning comma) {
  /** What a lone point or comma before three digits can be. */
  public enum Meaning {
    DECIMAL,
    THOUSANDS,
    AMBIGUOUS
  }

  /**
   * A number and what follows it.
   *
   * @param value the number
   * @param rest the text after it, in {@linkplain Spelling#plain plain spelling}
   */
  public record Leading(BigDecimal value, String rest) {}

  private static final int LONGEST = 400;
  private static final String POWER = "10 ?(?:\\^|\\*\\*|(?=-)) ?[({]?([-+]?\\d{1,4})[)}]?";
  private static final Pattern NUMBER =
      Pattern.compile(
          "([-+]?) ?(?:(?=10 ?[\\^*])"
              + POWER
              + "|((?:\\d{1,3}(?:[ '_]\\d{3})+(?!\\d)|\\d|[.,]\\d)[\\d.,]*)"
              + "(?:e([-+]?\\d{1,4})| ?[x*] ?"
              + POWER
              + ")?)(?![\\d.,])");

  private static final Pattern TWO_MEANINGS = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern GROUPED =
      Pattern.compile("([1-9]\\d{0,2}([.,])\\d{3}(?:\\2\\d{3})*)(?:(?!\\2)[.,](\\d*))?");
  private static final Pattern FRACTION = Pattern.compile("\\d+([.,])\\d+([eE][-+]?\\d+)?");

  /** Returns the shortest decimal that reads back as the given double, the same on every JDK. */
  public static BigDecimal shortest(double value) {
    return new BigDecimal(NumberOutput.toString(value, true));
  }

  /** Prints a decimal in full, or as {@code 5e-9} if that would take many zeros. */
  public static String print(BigDecimal value) {
    BigDecimal bare = value.stripTrailingZeros();
    int exponent = bare.precision() - bare.scale() - 1;
    return exponent >= -4 && exponent < 9
        ? bare.toPlainString()
        : bare.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
  }

  /** Returns the decimal mark of a text that is a number and leaves no doubt about it. */
  public static Optional<String> decimalMark(String text) {
    String digits = text.startsWith("-") || text.startsWith("+") ? text.substring(1) : text;
    if (digits.length() > LONGEST || TWO_MEANINGS.matcher(digits).matches()) {
      return Optional.empty();
    }
    Matcher fraction = FRACTION.matcher(digits);
    if (fraction.matches()) {
      return Optional.of(fraction.group(1));
    }
    Matcher grouped = GROUPED.matcher(digits);
    return grouped.matches()
        ? Optional.of(grouped.group(2).equals(",") ? "." : ",")
        : Optional.empty();
  }

  /** Reads a text that is one number and nothing else. */
  public BigDecimal number(String text) {
    Leading leading = leading(text);
    if (!leading.rest().isEmpty()) {
      throw new InvalidInputException(Spelling.quote(text) + " is not a plain number");
    }
    return leading.value();
  }

  /** Reads a whole number from min to max. */
  public long whole(String text, long min, long max) {
    BigDecimal value = number(text);
    if (value.scale() > 0 && value.stripTrailingZeros().scale() > 0) {
      throw new InvalidInputException("must be a whole number, but is " + Spelling.quote(text));
    }
    if (value.compareTo(BigDecimal.valueOf(min)) < 0) {
      String wanted = min == 0 ? "must not be negative" : "must be at least " + min;
      throw new InvalidInputException(wanted + ", but is " + Spelling.quote(text));
    }
    if (value.compareTo(BigDecimal.valueOf(max)) > 0) {
      throw new InvalidInputException(
          "must be at most " + max + ", but is " + Spelling.quote(text));
    }
    return value.longValue();
  }

  /** Does as {@link #leading}, and also reads a fraction such as {@code 1/2}. */
  public Leading leadingRatio(String text) {
    Leading top = leading(text);
    if (!top.rest().matches("(?s)/ ?[\\d.].*")) {
      return top;
    }
    Leading bottom = leading(top.rest().substring(1));
    if (bottom.value().signum() == 0) {
      throw notANumber(text);
    }
    return new Leading(top.value().divide(bottom.value(), MathContext.DECIMAL128), bottom.rest());
  }

  /** Reads the number at the start of a text. */
  public Leading leading(String text) {
    String plain = text.length() > LONGEST ? "" : Spelling.plain(text);
    Matcher number = NUMBER.matcher(plain);
    if (!number.lookingAt()) {
      throw notANumber(text);
    }
    String exponent = number.group(2) != null ? number.group(2) : number.group(4);
    exponent = exponent != null ? exponent : number.group(5);
    String digits = number.group(3) == null ? "1" : decimal(number.group(3), exponent != null);
    if (digits.indexOf('.') != digits.lastIndexOf('.')) {
      throw notANumber(text);
    }
    BigDecimal value = new BigDecimal(number.group(1) + digits);
    return new Leading(
        exponent == null ? value : value.scaleByPowerOfTen(Integer.parseInt(exponent)),
        plain.substring(number.end()).strip());
  }

  /** Returns digits without their thousands marks, and with a point for any other mark. */
  private String decimal(String typed, boolean scientific) {
    String digits = typed.replace(" ", "").replace("'", "").replace("_", "");
    if (scientific || digits.length() < typed.length()) {
      return digits.replace(',', '.');
    }
    Matcher grouped = GROUPED.matcher(digits);
    if (!grouped.matches()) {
      return digits.replace(',', '.');
    }
    String whole = grouped.group(1).replace(grouped.group(2), "");
    if (!TWO_MEANINGS.matcher(digits).matches()) {
      return grouped.group(3) == null ? whole : whole + "." + grouped.group(3);
    }
    String fraction = digits.replace(',', '.');
    return switch (digits.contains(".") ? point : comma) {
      case DECIMAL -> fraction;
      case THOUSANDS -> whole;
      case AMBIGUOUS ->
          throw new InvalidInputException(
              "'%s' could mean %s or %s; write the one that you mean"
                  .formatted(typed, whole, unmistakable(fraction)));
    };
  }

  private static String unmistakable(String fraction) {
    String bare = print(new BigDecimal(fraction));
    return bare.equals(fraction) ? bare + "0" : bare;
  }

  private static InvalidInputException notANumber(String text) {
    return new InvalidInputException(Spelling.quote(text) + " is not a number");
  }
}
