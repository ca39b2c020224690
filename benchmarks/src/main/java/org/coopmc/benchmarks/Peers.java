package org.coopmc.benchmarks;

import java.io.IOException;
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
  /** Smoldyn takes seconds for a densely sampled frame, so it gets few turns there. */
  private static final int SLOW_ROUNDS = 3;

  private Peers() {}

  static void run(Optional<Path> program) throws IOException, InterruptedException {
    Optional<Smoldyn> smoldyn = program.map(Smoldyn::new);
    besideSmoldyn(smoldyn);
    hardLinks(smoldyn);
    AbsorbingPeers.run(smoldyn);
    besideTracking();
  }

  /** The links on which Poisson counts fail, and the paper's with every sphere absorbing. */
  private static void hardLinks(Optional<Smoldyn> smoldyn)
      throws IOException, InterruptedException {
    Table.header(
        "link", "particle, µs a frame", "Smoldyn's first hop, µs", "times Smoldyn's speed");
    linkRow("three relays, sd-ml", Links.threeRelays(), Detectors.SD_ML, smoldyn);
    linkRow(
        "100 samples at each relay",
        Links.threeRelays("relays.samples=100", "relays.step=5 us"),
        Detectors.SD_CONSTANT,
        smoldyn);
    linkRow("30 relays", Links.ring(30, true), Detectors.SD_CONSTANT, smoldyn);
    linkRow(
        "all radii 1 µm",
        Links.threeRelays("relays.radius=1 um", "fusion.radius=1 um"),
        Detectors.SD_CONSTANT,
        smoldyn);
    for (String molecules : List.of("1e4", "1e6", "1e9")) {
      linkRow(
          "all spheres absorbing, " + molecules + " molecules",
          Links.absorbing(molecules),
          Detectors.SD_CONSTANT,
          Optional.empty());
    }
    linkRow(
        "all spheres absorbing, sd-ml", Links.absorbing("1e4"), Detectors.SD_ML, Optional.empty());
  }

  private static void linkRow(
      String name, Scenario link, Detector detector, Optional<Smoldyn> smoldyn)
      throws IOException, InterruptedException {
    double ours = Stopwatch.race(List.of(rival(link, Engines.PARTICLE, detector, 1)))[0];
    if (smoldyn.isEmpty()) {
      Table.row(name, ours, "", "");
      return;
    }
    double frame = Double.POSITIVE_INFINITY;
    double startUp = Double.POSITIVE_INFINITY;
    for (int round = 0; round < SLOW_ROUNDS; round++) {
      frame = Math.min(frame, smoldyn.get().frame(link.link()));
      startUp = Math.min(startUp, smoldyn.get().startUp(link.link()));
    }
    Table.row(name, ours, frame - startUp, (frame - startUp) / ours);
  }

  private static void besideTracking() throws IOException, InterruptedException {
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

  private static void besideSmoldyn(Optional<Smoldyn> program)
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
      rivals.add(() -> program.get().frame(link.link()));
      rivals.add(() -> program.get().startUp(link.link()));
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
}
