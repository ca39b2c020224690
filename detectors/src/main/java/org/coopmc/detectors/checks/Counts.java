package org.coopmc.detectors.checks;

import org.coopmc.channel.Checks;
import org.coopmc.channel.InvalidInputException;

/** Checks on what a fusion rule is fed. */
public final class Counts {
  /** Likelihoods take counts as doubles, which hold whole numbers up to this. */
  private static final long MAX_COUNT = 1L << 53;

  private Counts() {}

  /** Returns the only count of a symbol with one molecule type. */
  public static long single(long[] counts) {
    if (counts.length != 1) {
      throw new InvalidInputException(
          "with one molecule type a symbol has one count, but " + counts.length + " were given");
    }
    return Checks.between("a count", counts[0], 0, MAX_COUNT);
  }

  /** Checks that a symbol has a count for each relay. */
  public static void checkPerRelay(long[] counts, int relays) {
    Checks.onePerRelay("a symbol", counts.length, relays);
    for (long count : counts) {
      Checks.between("a count", count, 0, MAX_COUNT);
    }
  }

  /** Returns the position of a symbol, if the frame is that long. */
  public static int inFrame(int position, int symbols) {
    if (position >= symbols) {
      throw new InvalidInputException(
          "a frame has only " + symbols + " symbols; reset the rule before the next frame");
    }
    return position;
  }
}
