package org.coopmc.analysis.history;

import org.coopmc.detectors.likelihood.DecodingHistory;
import org.coopmc.detectors.likelihood.DecodingLink;
import org.coopmc.numerics.Tails;

/**
 * A past with decoding relays. It follows what the detectors assume, and by that its relays err.
 */
public class DecodedPast extends Past {
  private final DecodingHistory trunk;
  private final DecodingHistory branch;
  private final int relays;
  private DecodingHistory growing;

  public DecodedPast(DecodingLink link, int symbols) {
    super(symbols);
    trunk = new DecodingHistory(link);
    branch = new DecodingHistory(link);
    growing = trunk;
    relays = link.relays();
  }

  /**
   * Returns what a detector assumes at the end of the branch, where errors are evaluated. It is
   * live.
   */
  public DecodingHistory present() {
    return branch;
  }

  @Override
  void clear() {
    if (length() > 0) {
      trunk.reset();
    }
    super.clear();
    growing = trunk;
  }

  @Override
  void resumeTrunk() {
    super.resumeTrunk();
    growing = trunk;
  }

  @Override
  void branch(int position) {
    super.branch(position);
    branch.branchFrom(trunk, position);
    growing = branch;
  }

  @Override
  void push(boolean bit, long relayDecisions) {
    super.push(bit, relayDecisions);
    growing.push(bit, relayDecisions);
  }

  @Override
  int deciders() {
    return relays;
  }

  @Override
  public Tails[] relayOdds(boolean bit) {
    return growing.relayOdds(bit);
  }
}
