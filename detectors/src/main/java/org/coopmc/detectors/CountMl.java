package org.coopmc.detectors;

import java.util.function.Supplier;
import org.coopmc.channel.Channel;
import org.coopmc.channel.Checks;
import org.coopmc.detectors.checks.Counts;
import org.coopmc.detectors.direct.Interference;
import org.coopmc.detectors.direct.Taps;
import org.coopmc.detectors.likelihood.LogRatios;

/** See {@link DirectDetectors#ML}. */
final class CountMl extends StandardDirectDetector {
  private static final long serialVersionUID = 1;

  CountMl() {
    super("ml", Criterion.LIKELIHOOD);
  }

  @Override
  public Supplier<FusionRule> prepare(Channel channel, Design design) {
    Taps taps = Taps.ofCounts(channel);
    return () -> new Rule(channel, design, taps);
  }

  private static final class Rule extends LikelihoodRule {
    private final Taps taps;
    private final Interference past;
    private final int symbols;
    private int symbol;

    Rule(Channel channel, Design design, Taps taps) {
      super(channel, design);
      this.taps = taps;
      symbols = channel.symbols();
      past = new Interference(taps, symbols);
    }

    @Override
    double weigh(long[] counts) {
      Counts.checkPerRelay(counts, taps.samples());
      checkInFrame();
      double sum = 0;
      for (int k = 0; k < counts.length; k++) {
        sum += LogRatios.ofSignal(counts[k], past.mean(symbol, k), taps.signal(k));
      }
      return sum;
    }

    @Override
    public void reveal(boolean bit, long relayDecisions) {
      checkInFrame();
      if (bit) {
        past.addOne(symbol);
      }
      symbol++;
    }

    @Override
    public void reset() {
      past.reset();
      symbol = 0;
    }

    private void checkInFrame() {
      Checks.between("the symbols since the rule was reset", symbol + 1L, 1, symbols);
    }
  }
}
