package org.coopmc.simulation;

import org.apache.commons.rng.UniformRandomProvider;
import org.coopmc.channel.Channel;
import org.coopmc.detectors.FusionRule;
import org.coopmc.detectors.History;
import org.jspecify.annotations.Nullable;

/** One trial's fusion centre: adds its noise, has the rule decide, and counts the errors. */
final class Judge {
  private final FusionRule rule;
  private final boolean genie;
  private final double noise;
  private final long[][] observed;

  /** Null in a batch that this trial does not need. */
  private @Nullable UniformRandomProvider random;

  private long frames;
  private long errors;
  private long errorSquares;

  Judge(Channel channel, Trial trial, FusionRule rule) {
    this.rule = rule;
    genie = trial.history() == History.GENIE;
    noise = channel.fusionNoise();
    int types = trial.detector().moleculeTypes().counts(channel.relays());
    observed = new long[channel.symbols()][types];
  }

  void start(boolean active, Streams streams) {
    random = active ? streams.fusionNoise() : null;
    frames = 0;
    errors = 0;
    errorSquares = 0;
  }

  boolean active() {
    return random != null;
  }

  void decide(Frame frame) {
    UniformRandomProvider stream = random;
    if (stream == null) {
      return;
    }
    frame.observed = observed;
    rule.reset();
    long wrong = 0;
    for (int j = 0; j < observed.length; j++) {
      long[] counts = observe(frame.arrived, j, stream);
      if (genie) {
        frame.decisions[j] = rule.decide(counts);
        rule.reveal(frame.bits[j], frame.relayDecisions[j]);
      } else {
        frame.decisions[j] = rule.next(counts);
      }
      wrong += frame.decisions[j] != frame.bits[j] ? 1 : 0;
    }
    frames++;
    errors += wrong;
    errorSquares += wrong * wrong;
  }

  ErrorTally tally() {
    return ErrorTally.ofFrames(frames, observed.length, errors, errorSquares);
  }

  private long[] observe(long[][] arrived, int symbol, UniformRandomProvider stream) {
    long[] counts = observed[symbol];
    for (int type = 0; type < counts.length; type++) {
      counts[type] = PoissonDraws.next(stream, noise);
    }
    for (int k = 0; k < arrived.length; k++) {
      counts[counts.length == 1 ? 0 : k] += arrived[k][symbol];
    }
    return counts;
  }
}
