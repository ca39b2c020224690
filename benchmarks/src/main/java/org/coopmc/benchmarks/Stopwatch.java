package org.coopmc.benchmarks;

import java.util.Arrays;
import org.coopmc.simulation.BatchExecutor;
import org.coopmc.simulation.Experiment;
import org.coopmc.simulation.Simulation;
import org.coopmc.simulation.StopRule;

/** Times simulations as a library user would run them, once the JIT has warmed up. */
final class Stopwatch {
  private static final double SECONDS_PER_RUN = 1;
  private static final int RUNS = 3;

  private Stopwatch() {}

  /** Returns the wall time of a frame in microseconds: the median of three runs of a second. */
  static double microsPerFrame(Experiment experiment, int threads) {
    try (BatchExecutor executor = BatchExecutor.threads(threads)) {
      Simulation simulation = new Simulation(executor);
      long frames = 1;
      while (seconds(simulation, experiment, frames) < SECONDS_PER_RUN) {
        frames *= 2;
      }
      double[] times = new double[RUNS];
      for (int run = 0; run < RUNS; run++) {
        times[run] = seconds(simulation, experiment, frames);
      }
      return 1e6 * median(times) / (double) frames;
    }
  }

  static double median(double... values) {
    return Arrays.stream(values).sorted().toArray()[values.length / 2];
  }

  static double secondsSince(long nanos) {
    return 1e-9 * (double) (System.nanoTime() - nanos);
  }

  private static double seconds(Simulation simulation, Experiment experiment, long frames) {
    long start = System.nanoTime();
    simulation.run(experiment, StopRule.frames(frames));
    return secondsSince(start);
  }
}
