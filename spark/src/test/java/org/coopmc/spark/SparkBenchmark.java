package org.coopmc.spark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;

/**
 * Times one study on two local threads and on two one-core workers; {@code benchmarks/run spark}
 * starts it. It is no test, and lives here only to share their cluster.
 */
final class SparkBenchmark {
  private static final String FRAMES = "5e6";

  private SparkBenchmark() {}

  public static void main(String[] args) throws Exception {
    Path scratch = Files.createTempDirectory(Path.of("target").toAbsolutePath(), "benchmark");
    try (Cluster cluster = new Cluster(scratch)) {
      cluster.start();
      // A run of two frames is all start-up, thresholds, analysis and report.
      double localStart = seconds(() -> cluster.local("a", run(scratch.resolve("a"), "2")));
      double sparkStart = seconds(() -> cluster.submit("b", run(scratch.resolve("b"), "2")));
      double local = seconds(() -> cluster.local("c", run(scratch.resolve("c"), FRAMES)));
      double spark = seconds(() -> cluster.submit("d", run(scratch.resolve("d"), FRAMES)));
      System.out.printf(
          Locale.ROOT,
          "local: %.1f s after %.1f s of start-up%nSpark: %.1f s after %.1f s of start-up%n"
              + "overhead: %.1f%%%nsame results: %b%n",
          local - localStart,
          localStart,
          spark - sparkStart,
          sparkStart,
          100 * ((spark - sparkStart) / (local - localStart) - 1),
          Files.mismatch(scratch.resolve("c/results.json"), scratch.resolve("d/results.json")) < 0);
    }
  }

  private static List<String> run(Path out, String frames) {
    String link = "../examples/three-relays.yaml";
    return List.of("run", link, "--out", out.toString(), "--frames", frames, "--threads", "2");
  }

  private static double seconds(Callable<Process> command) throws Exception {
    long start = System.nanoTime();
    if (command.call().waitFor() != 0) {
      throw new IOException("a run failed; its log is under spark/target");
    }
    return 1e-9 * (double) (System.nanoTime() - start);
  }
}
