package org.coopmc.benchmarks;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.coopmc.channel.Channel;
import org.coopmc.detectors.Design;
import org.coopmc.detectors.Detector;
import org.coopmc.detectors.Detectors;
import org.coopmc.detectors.FusionRule;
import org.coopmc.detectors.MoleculeTypes;
import org.coopmc.detectors.Relaying;
import org.coopmc.numerics.PoissonLaw;

/** sd-ml with an exact history search, by meeting in the middle: 2^(K/2) steps a symbol. */
final class ExactSearchSdMl implements Detector {
  private static final long serialVersionUID = 1;

  @Override
  public String name() {
    return "sd-ml with an exact search";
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
  public Supplier<FusionRule> prepare(Channel channel, Design design) {
    Supplier<FusionRule> rules = Detectors.SD_ML.prepare(channel, design);
    long[] allocation = design.allocation();
    double[][] taps = new double[channel.relays()][];
    Arrays.setAll(
        taps,
        k -> Arrays.stream(channel.fusionTaps(k)).map(h -> h * (double) allocation[k]).toArray());
    return () -> new Rule(rules.get(), taps, channel.fusionNoise());
  }

  private static final class Rule implements FusionRule {
    private final FusionRule likelihood;
    private final double[][] taps;
    private final double noise;
    private final double[] background;
    private final long[] lowSets;
    private final long[] highSets;
    private final double[] lowSums;
    private final double[] highSums;
    private int position;

    Rule(FusionRule likelihood, double[][] taps, double noise) {
      this.likelihood = likelihood;
      this.taps = taps;
      this.noise = noise;
      background = new double[taps[0].length];
      lowSets = subsets(0, taps.length / 2);
      highSets = subsets(taps.length / 2, taps.length);
      lowSums = Arrays.stream(lowSets).mapToDouble(set -> mean(set, 0)).toArray();
      highSums = Arrays.stream(highSets).mapToDouble(set -> mean(set, 0)).toArray();
    }

    @Override
    public boolean decide(long... counts) {
      return likelihood.decide(counts);
    }

    @Override
    public boolean next(long... counts) {
      boolean decision = decide(counts);
      long relays = likeliest(counts[0], noise + background[position]);
      likelihood.reveal(decision, relays);
      for (int lag = 1; position + lag < background.length; lag++) {
        background[position + lag] += mean(relays, lag);
      }
      position++;
      return decision;
    }

    @Override
    public void reset() {
      likelihood.reset();
      Arrays.fill(background, 0);
      position = 0;
    }

    /** Walks the boundary between the sums below the count and those above, keeping the nearest. */
    private long likeliest(long count, double base) {
      double[] nearest = {Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY};
      long[] sets = {0, (1L << taps.length) - 1};
      for (int low = 0, high = highSums.length - 1; low < lowSums.length && high >= 0; ) {
        double mean = base + lowSums[low] + highSums[high];
        int side = mean > (double) count ? 1 : 0;
        if (side == 1 ? mean < nearest[1] : mean > nearest[0]) {
          nearest[side] = mean;
          sets[side] = lowSets[low] | highSets[high];
        }
        high -= side;
        low += 1 - side;
      }
      double below = PoissonLaw.logMass(count, base + mean(sets[0], 0));
      return below > PoissonLaw.logMass(count, base + mean(sets[1], 0)) ? sets[0] : sets[1];
    }

    private long[] subsets(int from, int to) {
      return LongStream.range(0, 1L << (to - from))
          .mapToObj(set -> set << from)
          .sorted(Comparator.comparingDouble(set -> mean(set, 0)))
          .mapToLong(set -> set)
          .toArray();
    }

    private double mean(long set, int lag) {
      return IntStream.range(0, taps.length)
          .mapToDouble(k -> (double) (set >>> k & 1) * taps[k][lag])
          .sum();
    }
  }
}
