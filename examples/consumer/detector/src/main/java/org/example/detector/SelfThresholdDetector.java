package org.example.detector;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.function.Supplier;
import org.coopmc.channel.Channel;
import org.coopmc.detectors.Design;
import org.coopmc.detectors.FrameRule;
import org.coopmc.detectors.FrameSamples;
import org.coopmc.detectors.SampleDetector;
import org.jspecify.annotations.NullMarked;

/**
 * A matched filter that takes its threshold from the frame itself: midway between the weakest
 * symbol and the strongest. So it needs the shape of the pulse but not its size, and waits for the
 * frame to end.
 */
@NullMarked
public final class SelfThresholdDetector implements SampleDetector {
  private static final long serialVersionUID = 1;

  @Override
  public String name() {
    return "self-threshold";
  }

  @Override
  public Supplier<FrameRule> prepareFrames(Channel channel, Design design) {
    // A receiver's first taps are what a one adds to the samples of its own symbol.
    double[][] taps = new double[channel.relays()][];
    Arrays.setAll(taps, channel::sampleTaps);
    FrameRule rule = (samples, decisions) -> decide(taps, samples, decisions);
    return () -> rule;
  }

  private static void decide(double[][] taps, FrameSamples samples, boolean[] decisions) {
    double[] scores = new double[samples.symbols()];
    for (int symbol = 0; symbol < scores.length; symbol++) {
      for (int receiver = 0; receiver < samples.receivers(); receiver++) {
        for (int sample = 0; sample < samples.samples(); sample++) {
          scores[symbol] +=
              taps[receiver][sample] * (double) samples.sample(symbol, receiver, sample);
        }
      }
    }
    DoubleSummaryStatistics range = Arrays.stream(scores).summaryStatistics();
    for (int symbol = 0; symbol < scores.length; symbol++) {
      decisions[symbol] = scores[symbol] > (range.getMin() + range.getMax()) / 2;
    }
  }
}
