package org.coopmc.simulation;

/** Everything that happened in one frame of one trial. Relays and symbols are numbered from 0. */
public final class Frame {
  final boolean[] bits;
  final long[][] relayCounts;
  final long[] relayDecisions;
  final double[][] released;

  /** The relays' molecules alone, as the engine counted them. */
  final long[][] arrived;

  /** What the fusion rule is fed, noise included; indexed by symbol, then molecule type. */
  long[][] observed = {};

  final boolean[] decisions;

  Frame(int relays, int symbols) {
    bits = new boolean[symbols];
    relayCounts = new long[relays][symbols];
    relayDecisions = new long[symbols];
    released = new double[relays][symbols];
    arrived = new long[relays][symbols];
    decisions = new boolean[symbols];
  }

  /** Returns the number of relays. */
  public int relays() {
    return relayCounts.length;
  }

  /** Returns the number of symbols. */
  public int symbols() {
    return bits.length;
  }

  /** Returns the bit sent. */
  public boolean bit(int symbol) {
    return bits[symbol];
  }

  /** Returns what a relay counted, noise included. */
  public long relayCount(int relay, int symbol) {
    return relayCounts[relay][symbol];
  }

  /** Returns what a relay released: a fraction only if it amplifies, in the count model. */
  public double released(int relay, int symbol) {
    return released[relay][symbol];
  }

  /**
   * Returns the fusion centre's count from one relay. It includes noise only if that relay has the
   * molecule type to itself; noise in a shared type is no relay's.
   */
  public long fusionCount(int relay, int symbol) {
    return observed[symbol].length == relays() ? observed[symbol][relay] : arrived[relay][symbol];
  }

  /** Returns all that the fusion centre counted, noise included. */
  public long fusionTotal(int symbol) {
    long total = 0;
    for (long count : observed[symbol]) {
      total += count;
    }
    return total;
  }

  /** Returns the fusion centre's decision. */
  public boolean decision(int symbol) {
    return decisions[symbol];
  }
}
