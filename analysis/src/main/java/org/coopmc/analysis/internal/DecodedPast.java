package org.coopmc.analysis.internal;

import org.coopmc.detectors.likelihood.DecodingHistory;
import org.coopmc.detectors.likelihood.DecodingLink;
import org.coopmc.numerics.PoissonTails;

/** A past with decoding relays, followed by the tracker that the detectors use. */
final class DecodedPast extends Past {
  private final DecodingHistory trunk;
  private final DecodingHistory branch;
  private DecodingHistory growing;

  DecodedPast(DecodingLink link, int symbols) {
    super(symbols);
    trunk = new DecodingHistory(link);
    branch = new DecodingHistory(link);
    growing = trunk;
  }

  /** Returns the live state at the end of the branch, where errors are evaluated. */
  DecodingHistory present() {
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
  PoissonTails[] relayOdds(boolean bit) {
    return growing.relayOdds(bit);
  }
}
