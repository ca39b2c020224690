package org.coopmc.simulation.poisson;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.coopmc.numerics.Convolution;
import org.coopmc.simulation.Propagation;
import org.coopmc.simulation.random.BinomialDraws;
import org.coopmc.simulation.random.PoissonDraws;

/** Draws each count as an independent Poisson variable, whose mean is a convolution of the taps. */
final class PoissonPropagation implements Propagation {
  private final ChannelTaps taps;
  private final double[] sent;
  private final double[] means;
  private final long[] sums;
  private double[] sampleMeans = {};

  PoissonPropagation(ChannelTaps taps) {
    this.taps = taps;
    sent = new double[taps.relay()[0].length];
    means = new double[sent.length];
    sums = new long[sent.length];
  }

  @Override
  public void firstHop(boolean[] bits, UniformRandomProvider random, long[][] counts) {
    send(bits);
    for (int k = 0; k < counts.length; k++) {
      draw(sent, taps.relay()[k], random, counts[k]);
    }
  }

  /** Given their sum, independent Poisson samples are multinomial in proportion to their means. */
  @Override
  public void firstHopSamples(
      boolean[] bits,
      UniformRandomProvider random,
      UniformRandomProvider detail,
      long[][] samples) {
    send(bits);
    double[][] sampleTaps = taps.samples();
    if (sampleMeans.length == 0) {
      sampleMeans = new double[sampleTaps[0].length];
    }
    int each = sampleMeans.length / bits.length;
    for (int k = 0; k < samples.length; k++) {
      draw(sent, taps.relay()[k], random, sums);
      Arrays.fill(sampleMeans, 0);
      Arrays.fill(samples[k], 0);
      for (int j = 0; j < bits.length; j++) {
        if (bits[j]) {
          Convolution.add(sampleMeans, j * each, 1, sampleTaps[k]);
        }
        BinomialDraws.spread(detail, sums[j], sampleMeans, j * each, (j + 1) * each, samples[k]);
      }
    }
  }

  @Override
  public void secondHop(double[][] released, UniformRandomProvider random, long[][] counts) {
    for (int k = 0; k < counts.length; k++) {
      draw(released[k], taps.fusion()[k], random, counts[k]);
    }
  }

  private void send(boolean[] bits) {
    for (int j = 0; j < sent.length; j++) {
      sent[j] = bits[j] ? 1 : 0;
    }
  }

  private void draw(double[] amounts, double[] byLag, UniformRandomProvider random, long[] counts) {
    Arrays.fill(means, 0);
    for (int j = 0; j < means.length; j++) {
      if (amounts[j] > 0) {
        Convolution.add(means, j, amounts[j], byLag);
      }
      counts[j] = PoissonDraws.next(random, means[j]);
    }
  }
}
