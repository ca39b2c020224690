package org.coopmc.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.coopmc.benchmarks.Stopwatch.Rival;
import org.coopmc.detectors.Detector;
import org.coopmc.detectors.Detectors;
import org.coopmc.simulation.Engine;
import org.coopmc.simulation.Engines;
import org.coopmc.study.scenario.Scenario;

/** The engines beside Smoldyn, and beside each other where thinning has least to offer. */
final class Peers {
  /** Ten ones, as in an average frame. */
  private static final String BITS = "10110010111000101001";

  private Peers() {}

  static void run(Optional<Path> smoldyn) throws IOException, InterruptedException {
    besideSmoldyn(smoldyn);
    Table.header("three relays with", "particle, µs a frame", "tracking, µs a frame");
    for (String keys :
        List.of(
            "fusion.samples=200",
            "relays.radius=1 um, fusion.radius=1 um",
            "relays.radius=3 um, fusion.radius=3 um, fusion.samples=100",
            "relays.radius=50 um, fusion.radius=50 um")) {
      Scenario dense = Links.threeRelays(keys.split(", ", -1));
      double[] micros =
          Stopwatch.race(
              List.of(
                  rival(dense, Engines.PARTICLE, Detectors.SD_CONSTANT, 1),
                  rival(dense, Engines.TRACKING, Detectors.SD_CONSTANT, 1)));
      Table.row(keys, micros[0], micros[1]);
    }
  }

  private static void besideSmoldyn(Optional<Path> program)
      throws IOException, InterruptedException {
    Scenario link = Links.threeRelays();
    List<String> names = new ArrayList<>();
    List<Rival> rivals = new ArrayList<>();
    for (Engine engine : List.of(Engines.TRACKING, Engines.PARTICLE, Engines.POISSON)) {
      for (int threads = 1; threads <= (engine.equals(Engines.TRACKING) ? 1 : 2); threads++) {
        names.add(engine.name() + (threads == 1 ? "" : ", two threads"));
        rivals.add(rival(link, engine, Detectors.SD_ML, threads));
      }
    }
    names.add("poisson, md-ml");
    rivals.add(rival(link, Engines.POISSON, Detectors.MD_ML, 1));
    if (program.isPresent()) {
      rivals.add(() -> smoldyn(program.get(), link, BITS));
      // A frame without molecules is all start-up.
      rivals.add(() -> smoldyn(program.get(), link, BITS.replace('1', '0')));
    }
    double[] micros = Stopwatch.race(rivals);
    double peer = program.isPresent() ? micros[names.size()] - micros[names.size() + 1] : 0;
    Table.header("simulator", "µs a frame", "times Smoldyn's speed");
    Table.row("Smoldyn, first hop alone", peer > 0 ? peer : "give --smoldyn PATH", "");
    for (int i = 0; i < names.size(); i++) {
      Table.row(names.get(i), micros[i], peer > 0 ? peer / micros[i] : "");
    }
  }

  private static Rival rival(Scenario link, Engine engine, Detector detector, int threads) {
    return Stopwatch.simulating(Links.experiment(link, engine, detector), threads);
  }

  /** Returns the microseconds of one run. */
  private static double smoldyn(Path program, Scenario link, String bits)
      throws IOException, InterruptedException {
    try (Scratch scratch = new Scratch()) {
      Files.writeString(scratch.file("hop.txt"), SmoldynInput.firstHop(link.link(), bits));
      double seconds =
          scratch.run(new ProcessBuilder(program.toString(), "hop.txt", "-tqw")).seconds();
      int samples = link.link().timing().relaySampling().samples() * link.link().relays().size();
      if (Files.readAllLines(scratch.file(SmoldynInput.COUNTS)).size() != samples * bits.length()) {
        throw new IOException(program + " did not take every sample");
      }
      return 1e6 * seconds;
    }
  }
}
