package org.coopmc.benchmarks;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.coopmc.detectors.Detectors;
import org.coopmc.simulation.Engines;
import org.coopmc.study.scenario.Scenario;

/** Time and memory as each size of the link grows tenfold. */
final class Growth {
  private Growth() {}

  static void run() throws IOException, InterruptedException {
    Map<String, Scenario> links = new LinkedHashMap<>();
    links.put("three relays", Links.threeRelays());
    links.put("30 equal relays", Links.ring(30, true));
    links.put("30 unequal relays", Links.ring(30, false));
    links.put("64 unequal relays", Links.ring(64, false));
    links.put("200 symbols", Links.threeRelays("transmitter.symbols=200"));
    links.put("100 relay samples", Links.threeRelays("relays.samples=100", "relays.step=5 us"));
    links.put("100 fusion samples", Links.threeRelays("fusion.samples=100"));
    links.put("100,000 molecules", Links.threeRelays("transmitter.molecules=100000"));
    Table.header(
        "link",
        "particle, µs a frame",
        "poisson, µs a frame",
        "`simulate --frames 1000`",
        "`analyze`",
        "`optimize --after-bits`");
    try (Scratch scratch = new Scratch()) {
      for (Map.Entry<String, Scenario> entry : links.entrySet()) {
        Scenario link = entry.getValue();
        scratch.use(link);
        double[] micros =
            Stopwatch.race(
                Stream.of(Engines.PARTICLE, Engines.POISSON)
                    .map(engine -> Links.experiment(link, engine, Detectors.SD_ML))
                    .map(experiment -> Stopwatch.simulating(experiment, 1))
                    .toList());
        Table.row(
            entry.getKey(),
            micros[0],
            micros[1],
            scratch.coopmc("256m", "simulate link.yaml --frames 1000"),
            scratch.coopmc("512m", "analyze link.yaml"),
            scratch.coopmc("512m", "optimize link.yaml --after-bits 101100101"));
      }
    }
  }
}
