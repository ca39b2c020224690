package org.coopmc.analysis.counts;

import org.coopmc.numerics.Tails;

/** Two tails that add up to 1. */
public record FixedTails(double atLeast, double below) implements Tails {
  public static FixedTails ofUpper(double atLeast) {
    return new FixedTails(atLeast, 1 - atLeast);
  }

  public static FixedTails ofLower(double below) {
    return new FixedTails(1 - below, below);
  }
}
