package org.coopmc.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.coopmc.channel.Channel;
import org.coopmc.detectors.FusionRule;
import org.coopmc.numerics.Interrupts;
import org.jspecify.annotations.Nullable;

/** Takes frames from bits to decisions for all trials, allocating nothing. Not thread-safe. */
final class FrameRunner {
  private final Propagation propagation;
  private final double p1;
  private final double[] relayNoise;
  private final Frame frame;
  private final Judge[] judges;
  private final SecondHop[] secondHops;

  FrameRunner(
      Channel channel,
      Propagation propagation,
      boolean wholeMolecules,
      List<Trial> trials,
      List<Supplier<FusionRule>> rules) {
    this.propagation = propagation;
    p1 = channel.p1();
    relayNoise = IntStream.range(0, channel.relays()).mapToDouble(channel::relayNoise).toArray();
    frame = new Frame(channel.relays(), channel.symbols());
    judges = new Judge[trials.size()];
    List<SecondHop> distinct = new ArrayList<>();
    for (int i = 0; i < judges.length; i++) {
      judges[i] = new Judge(channel, trials.get(i), rules.get(i).get());
      SecondHop hop = new SecondHop(channel, trials.get(i), wholeMolecules);
      if (distinct.stream().noneMatch(hop::relaysLike)) {
        distinct.add(hop);
      }
      distinct.stream().filter(hop::relaysLike).findFirst().orElseThrow().add(judges[i]);
    }
    secondHops = distinct.toArray(SecondHop[]::new);
  }

  List<ErrorTally> run(Batch batch, Streams streams, @Nullable FrameObserver observer) {
    for (int i = 0; i < judges.length; i++) {
      judges[i].start(batch.trials().contains(i), streams);
    }
    for (SecondHop hop : secondHops) {
      hop.start(streams);
    }
    UniformRandomProvider random = streams.firstHop();
    for (int n = 0; n < batch.frames(); n++) {
      // A trace ends with a whole batch, so that it holds just the frames that were tallied.
      if (observer == null) {
        Interrupts.check();
      }
      firstHop(random);
      for (SecondHop hop : secondHops) {
        hop.run(propagation, frame);
      }
      if (observer != null) {
        observer.accept(frame);
      }
    }
    return IntStream.range(0, judges.length).mapToObj(i -> judges[i].tally()).toList();
  }

  private void firstHop(UniformRandomProvider random) {
    for (int j = 0; j < frame.bits.length; j++) {
      frame.bits[j] = random.nextDouble() < p1;
    }
    propagation.firstHop(frame.bits, random, frame.relayCounts);
    for (int k = 0; k < relayNoise.length; k++) {
      if (relayNoise[k] > 0) {
        for (int j = 0; j < frame.bits.length; j++) {
          frame.relayCounts[k][j] += PoissonDraws.next(random, relayNoise[k]);
        }
      }
    }
  }
}
