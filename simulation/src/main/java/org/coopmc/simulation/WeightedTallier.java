package org.coopmc.simulation;

import java.util.Arrays;
import java.util.List;
import org.coopmc.channel.InvalidInputException;
import org.coopmc.simulation.frames.FramePlan;
import org.coopmc.simulation.random.RandomStreams;
import org.jspecify.annotations.Nullable;

/** Sums the scores of frames, and returns each {@link WeightedTally} packed. */
final class WeightedTallier implements Tallier {
  private static final long serialVersionUID = 1;

  @Override
  public List<ErrorTally> run(
      FramePlan plan,
      Batch batch,
      RandomStreams streams,
      long[] skipped,
      @Nullable FrameObserver observer) {
    if (observer != null) {
      throw new InvalidInputException("a trace needs plain sampling");
    }
    WeightedTally[] tallies = new WeightedTally[skipped.length];
    Arrays.fill(tallies, WeightedTally.EMPTY);
    double symbols = plan.channel().symbols();
    plan.run(
        batch.frames(),
        batch.trials(),
        streams,
        false,
        (trial, number, frame) -> {
          if (number >= skipped[trial]) {
            tallies[trial] =
                tallies[trial].plus(WeightedTally.ofFrame(frame.errors() / symbols, 1));
          }
        });
    return Arrays.stream(tallies).map(WeightedTally::pack).toList();
  }
}
