package org.coopmc.simulation;

import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.coopmc.channel.Channel;
import org.coopmc.numerics.Convolution;

/** See {@link Engines#POISSON}. */
final class PoissonEngine implements Engine {
  private static final long serialVersionUID = 1;

  @Override
  public String name() {
    return "poisson";
  }

  @Override
  public boolean releasesWholeMolecules() {
    return false;
  }

  @Override
  public Supplier<Propagation> prepare(Channel channel) {
    int relays = channel.relays();
    double[][] g = IntStream.range(0, relays).mapToObj(channel::relayTaps).toArray(double[][]::new);
    double[][] h =
        IntStream.range(0, relays).mapToObj(channel::fusionTaps).toArray(double[][]::new);
    return () -> new Hops(g, h);
  }

  private static final class Hops implements Propagation {
    private final double[][] relayTaps;
    private final double[][] fusionTaps;
    private final double[] sent;
    private final double[] means;

    Hops(double[][] relayTaps, double[][] fusionTaps) {
      this.relayTaps = relayTaps;
      this.fusionTaps = fusionTaps;
      sent = new double[relayTaps[0].length];
      means = new double[sent.length];
    }

    @Override
    public void firstHop(boolean[] bits, UniformRandomProvider random, long[][] counts) {
      for (int j = 0; j < sent.length; j++) {
        sent[j] = bits[j] ? 1 : 0;
      }
      for (int k = 0; k < counts.length; k++) {
        draw(sent, relayTaps[k], random, counts[k]);
      }
    }

    @Override
    public void secondHop(double[][] released, UniformRandomProvider random, long[][] counts) {
      for (int k = 0; k < counts.length; k++) {
        draw(released[k], fusionTaps[k], random, counts[k]);
      }
    }

    private void draw(
        double[] amounts, double[] taps, UniformRandomProvider random, long[] counts) {
      Arrays.fill(means, 0);
      for (int j = 0; j < means.length; j++) {
        if (amounts[j] > 0) {
          Convolution.add(means, j, amounts[j], taps);
        }
        counts[j] = PoissonDraws.next(random, means[j]);
      }
    }
  }
}
