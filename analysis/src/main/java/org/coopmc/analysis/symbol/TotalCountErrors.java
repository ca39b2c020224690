package org.coopmc.analysis.symbol;

import org.coopmc.analysis.counts.Floor;
import org.coopmc.analysis.counts.MassesByBit;
import org.coopmc.analysis.counts.TotalLaw;
import org.coopmc.analysis.history.Past;

/** The errors of a decision on one count, from its two mass functions. */
final class TotalCountErrors extends SymbolErrors {
  private final TotalLaw law;
  private final Region region;
  private final MassesByBit masses = new MassesByBit();

  TotalCountErrors(SymbolModel model, Past past, TotalLaw law, Region region, int thresholds) {
    super(past, model.channel().p1(), thresholds, model.accuracy().tolerance());
    this.law = law;
    this.region = region;
  }

  @Override
  void compute(Floor floor) {
    law.tabulate(floor, masses);
    region.weigh(masses, floor, this);
  }
}
