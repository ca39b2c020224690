package org.coopmc.benchmarks;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.coopmc.simulation.BatchExecutor;
import org.coopmc.simulation.Experiment;
import org.coopmc.simulation.Simulation;
import org.coopmc.simulation.StopRule;

/**
 * Times rivals side by side. They take turns, and each is credited with its quickest run, since
 * other work on the machine can only add time.
 */
final class Stopwatch {
  private static final double SECONDS_PER_RUN = 0.5;
  private static final int ROUNDS = 15;

  /** Something to time. */
  @FunctionalInterface
  interface Rival {
    /** Runs once, and returns the microseconds that a frame took. */
    double run() throws IOException, InterruptedException;
  }

  private Stopwatch() {}

  /** Returns each rival's least time for a frame, in microseconds. */
  static double[] race(List<Rival> rivals) throws IOException, InterruptedException {
    double[] least = new double[rivals.size()];
    Arrays.fill(least, Double.POSITIVE_INFINITY);
    for (int round = 0; round < ROUNDS; round++) {
      for (int i = 0; i < least.length; i++) {
        least[i] = Math.min(least[i], rivals.get(i).run());
      }
    }
    return least;
  }

  /** Returns a simulation as a library user would run it, having warmed up the JIT. */
  static Rival simulating(Experiment experiment, int threads) {
    long frames = enoughFrames(experiment, threads);
    return () -> 1e6 * seconds(experiment, threads, frames) / (double) frames;
  }

  static double secondsSince(long nanos) {
    return 1e-9 * (double) (System.nanoTime() - nanos);
  }

  private static long enoughFrames(Experiment experiment, int threads) {
    long frames = 1;
    seconds(experiment, threads, frames);
    while (seconds(experiment, threads, frames) < SECONDS_PER_RUN) {
      frames *= 2;
    }
    return frames;
  }

  private static double seconds(Experiment experiment, int threads, long frames) {
    try (BatchExecutor executor = BatchExecutor.threads(threads)) {
      long start = System.nanoTime();
      new Simulation(executor).run(experiment, StopRule.frames(frames));
      return secondsSince(start);
    }
  }
}
