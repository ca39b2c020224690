package org.coopmc.detectors.recording;

import java.util.Arrays;
import org.coopmc.channel.recording.WhitenedFrame;
import org.coopmc.detectors.direct.SampleLikelihood;

/** The likelihood of whitened readings. It rules out whatever contradicts the known bits. */
final class GaussianSamples implements SampleLikelihood {
  private final WhitenedFrame frame;
  private final boolean[] known;
  private final int delay;

  /**
   * Prepares for one frame.
   *
   * @param known the first bits of the frame
   * @param delay how many of the frame's symbols come before the first that is weighed
   */
  GaussianSamples(WhitenedFrame frame, boolean[] known, int delay) {
    this.frame = frame;
    this.known = known;
    this.delay = delay;
  }

  @Override
  public void weigh(int symbol, Hypotheses hypotheses, double[] logLikelihoods) {
    int rivals = hypotheses.count();
    Arrays.fill(logLikelihoods, 0, rivals, 0);
    for (int point = 0; point < frame.points(); point++) {
      int index = (symbol + delay) * frame.points() + point;
      double sample = frame.sample(index);
      double weight = frame.precision(index) / 2;
      double[] means = hypotheses.means(point);
      for (int i = 0; i < rivals; i++) {
        logLikelihoods[i] -= weight * (sample - means[i]) * (sample - means[i]);
      }
    }
    if (symbol < known.length) {
      int firstWrong = known[symbol] ? 0 : rivals / 2;
      Arrays.fill(logLikelihoods, firstWrong, firstWrong + rivals / 2, Double.NEGATIVE_INFINITY);
    }
  }
}
