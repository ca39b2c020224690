package org.coopmc.simulation;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.coopmc.channel.Channel;
import org.coopmc.detectors.Design;
import org.coopmc.detectors.Relaying;
import org.jspecify.annotations.Nullable;

/** One way for the relays to act, and the trials that share the counts it causes. */
final class SecondHop {
  private final boolean decodes;
  private final boolean wholeMolecules;
  private final long[] thresholds;

  /** Molecules for a "one" if the relays decode; for each molecule counted if they amplify. */
  private final double[] amounts;

  private Judge[] judges = {};

  /** Null in a batch that none of the trials needs. */
  private @Nullable UniformRandomProvider random;

  SecondHop(Channel channel, Trial trial, boolean wholeMolecules) {
    Design design = trial.design();
    this.wholeMolecules = wholeMolecules;
    decodes = trial.detector().relaying() == Relaying.DECODE;
    thresholds = decodes ? design.relayThresholds() : new long[0];
    amounts =
        decodes
            ? Arrays.stream(design.allocation()).asDoubleStream().toArray()
            : design.gains(channel);
  }

  boolean relaysLike(SecondHop other) {
    return Arrays.equals(thresholds, other.thresholds) && Arrays.equals(amounts, other.amounts);
  }

  void add(Judge judge) {
    judges = Arrays.copyOf(judges, judges.length + 1);
    judges[judges.length - 1] = judge;
  }

  /** Begins a batch, after its judges have. */
  void start(Streams streams) {
    random = Arrays.stream(judges).anyMatch(Judge::active) ? streams.secondHop() : null;
  }

  void run(Propagation propagation, Frame frame) {
    UniformRandomProvider stream = random;
    if (stream == null) {
      return;
    }
    Arrays.fill(frame.relayDecisions, 0);
    for (int k = 0; k < amounts.length; k++) {
      if (decodes) {
        decode(k, frame.relayCounts[k], frame.released[k], frame.relayDecisions);
      } else {
        amplify(amounts[k], frame.relayCounts[k], frame.released[k]);
      }
    }
    propagation.secondHop(frame.released, stream, frame.arrived);
    for (Judge judge : judges) {
      judge.decide(frame);
    }
  }

  private void decode(int relay, long[] counts, double[] released, long[] decisions) {
    for (int j = 0; j < counts.length; j++) {
      // 1 if the count reaches the threshold, without a branch that is a coin toss.
      long one = (thresholds[relay] - 1 - counts[j]) >>> 63;
      released[j] = (double) one * amounts[relay];
      decisions[j] |= one << relay;
    }
  }

  private void amplify(double gain, long[] counts, double[] released) {
    for (int j = 0; j < counts.length; j++) {
      double amount = gain * (double) counts[j];
      released[j] = wholeMolecules ? Math.floor(amount + 0.5) : amount;
    }
  }
}
