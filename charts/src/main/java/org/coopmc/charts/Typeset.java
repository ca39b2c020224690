package org.coopmc.charts;

import java.math.BigDecimal;
import java.math.MathContext;
import org.coopmc.charts.drawing.Text;

/**
 * Numbers as a journal prints them, in any locale: a true minus sign and powers of ten. The values
 * must be finite.
 *
 * @since 0.2.0
 */
public final class Typeset {
  private Typeset() {}

  /** Returns at most so many significant digits, with a power of ten only if it is far from 1. */
  public static String general(double value, int digits) {
    BigDecimal rounded = round(value, digits).stripTrailingZeros();
    int exponent = exponent(rounded);
    return exponent < -3 || exponent > 5
        ? withPower(rounded)
        : rounded.toPlainString().replace('-', '−');
  }

  /** Returns exactly so many significant digits and a power of ten, as in 4.10×10⁻³; or 0. */
  public static String scientific(double value, int digits) {
    BigDecimal rounded = round(value, digits);
    return value == 0 ? "0" : withPower(rounded.setScale(digits - 1 - exponent(rounded)));
  }

  private static String withPower(BigDecimal value) {
    int exponent = exponent(value);
    String mantissa = value.scaleByPowerOfTen(-exponent).toPlainString().replace('-', '−');
    StringBuilder text = new StringBuilder(mantissa.equals("1") ? "10" : mantissa + "×10");
    String power = Integer.toString(exponent).replace('-', '−');
    power.chars().forEach(c -> text.append(Text.RAISED.charAt(Text.PLAIN.indexOf(c))));
    return text.toString();
  }

  private static BigDecimal round(double value, int digits) {
    return new BigDecimal(value).round(new MathContext(digits));
  }

  private static int exponent(BigDecimal value) {
    return value.signum() == 0 ? 0 : value.precision() - value.scale() - 1;
  }
}
