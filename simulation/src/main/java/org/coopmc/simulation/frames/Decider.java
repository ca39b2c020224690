package org.coopmc.simulation.frames;

import java.util.function.Supplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.coopmc.channel.Channel;
import org.coopmc.detectors.FrameRule;
import org.coopmc.detectors.FrameSamples;
import org.coopmc.detectors.FusionRule;
import org.coopmc.detectors.History;
import org.coopmc.detectors.SampleDetector;
import org.coopmc.simulation.Trial;
import org.coopmc.simulation.random.PoissonDraws;

/** Feeds a frame to one trial's rule, with that trial's history. Not thread-safe. */
public sealed interface Decider {
  /** Prepares a trial's detector, and returns a source of deciders that any thread may call. */
  static Supplier<Decider> prepare(Channel channel, Trial trial) {
    boolean genie = trial.history() == History.GENIE;
    if (trial.detector() instanceof SampleDetector detector) {
      Supplier<FrameRule> rules = detector.prepareFrames(channel, trial.design());
      return () -> new OnSamples(rules.get(), genie);
    }
    Supplier<FusionRule> rules = trial.detector().prepare(channel, trial.design());
    int types = trial.detector().moleculeTypes().counts(channel.relays());
    return () -> new OnCounts(rules.get(), genie, new long[channel.symbols()][types]);
  }

  /** Tells whether it reads {@link FrameState#samples}. */
  boolean needsSamples();

  /** Draws the fusion centre's noise, which every later frame has until it is drawn again. */
  default void drawNoise(double mean, UniformRandomProvider random) {}

  /**
   * Writes the frame's decisions from one symbol up to another, as if the frame ended there. It may
   * write earlier ones too.
   */
  void decide(FrameState frame, int from, int to);

  /** Decides symbol by symbol, from the counts. */
  final class OnCounts implements Decider {
    private final FusionRule rule;
    private final boolean genie;
    private final long[][] observed;
    private final long[][] noise;

    private OnCounts(FusionRule rule, boolean genie, long[][] observed) {
      this.rule = rule;
      this.genie = genie;
      this.observed = observed;
      noise = new long[observed.length][observed[0].length];
    }

    @Override
    public boolean needsSamples() {
      return false;
    }

    @Override
    public void drawNoise(double mean, UniformRandomProvider random) {
      for (long[] counts : noise) {
        for (int type = 0; type < counts.length; type++) {
          counts[type] = PoissonDraws.next(random, mean);
        }
      }
    }

    @Override
    public void decide(FrameState frame, int from, int to) {
      frame.observed = observed;
      rule.reset();
      for (int j = 0; j < to; j++) {
        if (genie) {
          frame.decisions[j] = j >= from && rule.decide(observe(frame.arrived, j));
          rule.reveal(frame.bits[j], frame.relayDecisions[j]);
        } else {
          frame.decisions[j] = rule.next(observe(frame.arrived, j));
        }
      }
    }

    private long[] observe(long[][] arrived, int symbol) {
      long[] counts = observed[symbol];
      if (counts.length == 1) {
        long total = noise[symbol][0];
        for (long[] fromRelay : arrived) {
          total += fromRelay[symbol];
        }
        counts[0] = total;
      } else {
        for (int k = 0; k < counts.length; k++) {
          counts[k] = noise[symbol][k] + arrived[k][symbol];
        }
      }
      return counts;
    }
  }

  /** Decides a direct link's whole frame at once, from its samples. */
  final class OnSamples implements Decider {
    private final FrameRule rule;
    private final boolean genie;

    private OnSamples(FrameRule rule, boolean genie) {
      this.rule = rule;
      this.genie = genie;
    }

    @Override
    public boolean needsSamples() {
      return true;
    }

    @Override
    public void decide(FrameState frame, int from, int to) {
      FrameSamples samples = FrameSamples.viewOf(frame.samples(), to, frame.samplesEach);
      if (genie) {
        rule.decideWithGenie(samples, frame.bits, frame.decisions);
      } else {
        rule.decide(samples, frame.decisions);
      }
    }
  }
}
