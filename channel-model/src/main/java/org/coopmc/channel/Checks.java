package org.coopmc.channel;

/**
 * Argument checks that name the argument and its value, and that NaN does not pass.
 *
 * @since 0.2.0
 */
public final class Checks {
  private Checks() {}

  /** Returns the value if it is finite. */
  public static double finite(String name, double value) {
    if (!Double.isFinite(value)) {
      throw refuse(name, "finite", value);
    }
    return value;
  }

  /** Returns the value if it is finite and above zero. */
  public static double positive(String name, double value) {
    if (!(value > 0 && value < Double.POSITIVE_INFINITY)) {
      throw refuse(name, "positive and finite", value);
    }
    return value;
  }

  /** Returns the value if it is finite and not below zero. */
  public static double nonNegative(String name, double value) {
    if (!(value >= 0 && value < Double.POSITIVE_INFINITY)) {
      throw refuse(name, "finite and not negative", value);
    }
    return value;
  }

  /** Returns the value if it lies in [0, 1]. */
  public static double probability(String name, double value) {
    if (!(value >= 0 && value <= 1)) {
      throw refuse(name, "between 0 and 1", value);
    }
    return value;
  }

  /** Returns the value if it lies in [min, max]. */
  public static long between(String name, long value, long min, long max) {
    if (value < min || value > max) {
      throw refuse(
          name, max == Long.MAX_VALUE ? "at least " + min : "from " + min + " to " + max, value);
    }
    return value;
  }

  /** Checks that a list has one entry for each relay. */
  public static void onePerRelay(String name, int length, int relays) {
    if (length != relays) {
      throw new InvalidInputException(
          name + " needs one entry for each of " + relays + " relays, but has " + length);
    }
  }

  private static InvalidInputException refuse(String name, String wanted, Object value) {
    return new InvalidInputException(name + " must be " + wanted + ", but is " + value);
  }
}
