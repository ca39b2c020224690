package org.coopmc.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.coopmc.detectors.Detectors;
import org.coopmc.simulation.Engine;
import org.coopmc.simulation.Engines;
import org.coopmc.simulation.Experiment;
import org.coopmc.study.scenario.Scenario;

/** The engines beside Smoldyn, and beside each other where thinning has least to offer. */
final class Peers {
  /** Ten ones, as in an average frame. */
  private static final String BITS = "10110010111000101001";

  private Peers() {}

  static void run(Optional<Path> smoldyn) throws IOException, InterruptedException {
    Scenario link = Links.threeRelays();
    Table.header("simulator", "µs a frame", "times Smoldyn's speed", "two threads over one");
    double peer = smoldyn.isPresent() ? smoldyn(smoldyn.get(), link) : 0;
    Table.row("Smoldyn, first hop alone", peer > 0 ? peer : "give --smoldyn PATH", "", "");
    for (Engine engine : Engines.all()) {
      Experiment experiment = Links.experiment(link, engine, Detectors.SD_ML);
      double micros = Stopwatch.microsPerFrame(experiment, 1);
      double speedUp = micros / Stopwatch.microsPerFrame(experiment, 2);
      Table.row(engine.name(), micros, peer > 0 ? peer / micros : "", speedUp);
    }
    Table.header("three relays with", "particle, µs a frame", "tracking, µs a frame");
    for (String keys :
        List.of(
            "fusion.samples=200",
            "relays.radius=1 um, fusion.radius=1 um",
            "relays.radius=3 um, fusion.radius=3 um, fusion.samples=100",
            "relays.radius=50 um, fusion.radius=50 um")) {
      Scenario dense = Links.threeRelays(keys.split(", ", -1));
      Table.row(keys, micros(dense, Engines.PARTICLE), micros(dense, Engines.TRACKING));
    }
  }

  private static double micros(Scenario link, Engine engine) {
    return Stopwatch.microsPerFrame(Links.experiment(link, engine, Detectors.SD_CONSTANT), 1);
  }

  /** Returns the median time of a frame, less that of starting on a frame without molecules. */
  private static double smoldyn(Path program, Scenario link)
      throws IOException, InterruptedException {
    return 1e6 * (seconds(program, link, BITS) - seconds(program, link, BITS.replace('1', '0')));
  }

  private static double seconds(Path program, Scenario link, String bits)
      throws IOException, InterruptedException {
    try (Scratch scratch = new Scratch()) {
      Files.writeString(scratch.file("hop.txt"), SmoldynInput.firstHop(link.link(), bits));
      double[] times = new double[7];
      for (int run = 0; run < times.length; run++) {
        times[run] =
            scratch.run(new ProcessBuilder(program.toString(), "hop.txt", "-tqw")).seconds();
      }
      int samples = link.link().timing().relaySampling().samples() * link.link().relays().size();
      if (Files.readAllLines(scratch.file(SmoldynInput.COUNTS)).size() != samples * bits.length()) {
        throw new IOException(program + " did not take every sample");
      }
      return Stopwatch.median(times);
    }
  }
}
