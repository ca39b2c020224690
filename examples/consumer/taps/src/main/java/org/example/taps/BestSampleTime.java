package org.example.taps;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.coopmc.channel.Medium;
import org.coopmc.channel.Sphere;
import org.coopmc.channel.Vector3;
import org.jspecify.annotations.NullMarked;

/** Uses channel-model alone: when is a receiver likeliest to hold a molecule? */
@NullMarked
final class BestSampleTime {
  private BestSampleTime() {}

  /** Returns the best microsecond, within a millisecond of a release at the origin. */
  static int microseconds(Medium medium, Sphere receiver) {
    return IntStream.rangeClosed(1, 1000)
        .boxed()
        .max(
            Comparator.comparingDouble(
                t -> medium.observationProbability(Vector3.ZERO, receiver, t * 1e-6)))
        .orElseThrow();
  }
}
