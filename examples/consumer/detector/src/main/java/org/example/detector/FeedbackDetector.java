package org.example.detector;

import java.util.function.Supplier;
import org.coopmc.channel.Channel;
import org.coopmc.detectors.Design;
import org.coopmc.detectors.Detector;
import org.coopmc.detectors.FusionRule;
import org.coopmc.detectors.MoleculeTypes;
import org.coopmc.detectors.Relaying;
import org.jspecify.annotations.NullMarked;

/** Decision feedback: a constant threshold, raised by the echo of a one just before. */
@NullMarked
public final class FeedbackDetector implements Detector {
  private static final long serialVersionUID = 1;

  @Override
  public String name() {
    return "sd-feedback";
  }

  @Override
  public Relaying relaying() {
    return Relaying.DECODE;
  }

  @Override
  public MoleculeTypes moleculeTypes() {
    return MoleculeTypes.ONE;
  }

  @Override
  public boolean usesFusionThreshold() {
    return true;
  }

  @Override
  public Supplier<FusionRule> prepare(Channel channel, Design design) {
    double echo = echo(channel, design.allocation());
    return () -> new Rule(design.fusionThreshold(), echo);
  }

  /** The mean count one interval after all the relays report a one. */
  private static double echo(Channel channel, long[] allocation) {
    double sum = 0;
    for (int k = 0; k < allocation.length && channel.symbols() > 1; k++) {
      sum += (double) allocation[k] * channel.fusionTaps(k)[1];
    }
    return sum;
  }

  private static final class Rule implements FusionRule {
    private final long threshold;
    private final double echo;
    private boolean previous;

    Rule(long threshold, double echo) {
      this.threshold = threshold;
      this.echo = echo;
    }

    @Override
    public boolean decide(long... counts) {
      return (double) (counts[0] - threshold) >= (previous ? echo : 0);
    }

    @Override
    public boolean next(long... counts) {
      previous = decide(counts);
      return previous;
    }

    @Override
    public void reveal(boolean bit, long relayDecisions) {
      previous = bit;
    }

    @Override
    public void reset() {
      previous = false;
    }
  }
}
