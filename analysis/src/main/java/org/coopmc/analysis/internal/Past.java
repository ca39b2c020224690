package org.coopmc.analysis.internal;

import org.coopmc.numerics.PoissonTails;

/**
 * The history that a genie tells the fusion centre. Not thread-safe.
 *
 * <p>It is a trunk, which only grows, and a branch from the trunk's end, which can be redrawn at a
 * cost that does not depend on the trunk's length. This class serves amplifying relays, which
 * decide nothing.
 */
class Past {
  private static final PoissonTails[] NO_DECISIONS = {};

  private final boolean[] bits;
  private final long[] decisions;
  private int trunkLength;
  private int length;

  Past(int symbols) {
    bits = new boolean[symbols];
    decisions = new long[symbols];
  }

  /** Returns to the trunk, and empties it. */
  void clear() {
    trunkLength = 0;
    length = 0;
  }

  /** Drops the branch, so that the next symbols lengthen the trunk, until {@link #branch}. */
  void resumeTrunk() {
    length = trunkLength;
  }

  /** Takes all that was pushed as the trunk, and starts a branch that will end at a position. */
  void branch(int position) {
    trunkLength = length;
  }

  /** Adds a symbol: its bit, and the relays' decisions as a bit mask. */
  void push(boolean bit, long relayDecisions) {
    bits[length] = bit;
    decisions[length++] = relayDecisions;
  }

  /** Returns each deciding relay's chances on the next symbol, given its bit. They are live. */
  PoissonTails[] relayOdds(boolean bit) {
    return NO_DECISIONS;
  }

  /** Returns the number of symbols so far, which is the position of the next. */
  final int length() {
    return length;
  }

  final boolean bit(int position) {
    return bits[position];
  }

  final long decisions(int position) {
    return decisions[position];
  }
}
