package org.coopmc.detectors;

import java.util.function.Supplier;
import org.coopmc.channel.Channel;
import org.coopmc.detectors.direct.DecisionFeedback;
import org.coopmc.detectors.direct.PoissonSamples;
import org.coopmc.detectors.direct.Taps;

/** See {@link DirectDetectors#SAMPLE_ML}. */
final class SampleMl extends StandardDirectDetector implements SampleDetector {
  private static final long serialVersionUID = 1;

  SampleMl() {
    super("sample-ml", Criterion.OTHER);
  }

  @Override
  public boolean usesHistory() {
    return true;
  }

  @Override
  public Supplier<FrameRule> prepareFrames(Channel channel, Design design) {
    Taps taps = Taps.ofSamples(channel, name());
    double logThreshold = design.rule().logThreshold(channel.p1());
    return () ->
        new Rule(
            new DecisionFeedback(taps, channel.symbols(), logThreshold),
            new PoissonSamples(channel));
  }

  private record Rule(DecisionFeedback feedback, PoissonSamples likelihood) implements FrameRule {
    @Override
    public void decide(FrameSamples samples, boolean[] decisions) {
      decideWithGenie(samples, decisions, decisions);
    }

    @Override
    public void decideWithGenie(FrameSamples samples, boolean[] sent, boolean[] decisions) {
      feedback.decide(likelihood.of(samples), samples.symbols(), sent, decisions);
    }
  }
}
