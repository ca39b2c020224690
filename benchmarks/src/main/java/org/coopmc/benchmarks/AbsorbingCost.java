package org.coopmc.benchmarks;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coopmc.channel.Hop;
import org.coopmc.channel.HopGeometry;
import org.coopmc.study.scenario.Scenario;

/** What the taps of absorbing spheres cost, and placing absorbing relays. */
final class AbsorbingCost {
  /** A solve is repeated for this long, and the quickest counts. */
  private static final double SECONDS = 1;

  private AbsorbingCost() {}

  static void run() throws IOException, InterruptedException {
    // The relays' radius is 0.2 um and D is 5000 um^2/s, so this flow has v·r/D = 50.
    String strongFlow = "medium.flow=(1.25, 0, 0) m/s";
    Map<String, Scenario> links = new LinkedHashMap<>();
    links.put("the paper's three relays", absorbing());
    links.put("the same, 10,000 symbols", absorbing("transmitter.symbols=10000"));
    links.put("two that touch", absorbing("relays.positions=[(2, 0.2, 0) um, (2, -0.2, 0) um]"));
    links.put("one, v·r/D = 50", absorbing(strongFlow, "relays.positions=[(1.6, 0.1, 0) um]"));
    links.put(
        "one in another's wake, v·r/D = 50",
        absorbing(strongFlow, "relays.positions=[(0.8, 0.2, 0) um, (1.6, 0, 0) um]"));
    links.put("64, a radius apart, 1,000 symbols", absorbing(cube(), "transmitter.symbols=1000"));
    Table.header("absorbing spheres", "`Hop.of`, seconds", "`channel`, 1 GB of heap");
    try (Scratch scratch = new Scratch()) {
      for (Map.Entry<String, Scenario> link : links.entrySet()) {
        scratch.use(link.getValue());
        HopGeometry geometry = link.getValue().channel().firstHop().geometry().orElseThrow();
        Table.row(link.getKey(), seconds(geometry), scratch.coopmc("1g", "channel link.yaml"));
      }
      scratch.use(absorbing());
      Table.header("absorbing spheres", "`optimize --vary positions`");
      Table.row("three relays", scratch.coopmc("512m", "optimize link.yaml --vary positions"));
    }
  }

  private static Scenario absorbing(String... overrides) {
    return Links.threeRelays(
        Stream.concat(
                Stream.of(overrides),
                Stream.of("relays.surface=absorbing", "fusion.surface=absorbing"))
            .toArray(String[]::new));
  }

  /** Returns the setting for 4 × 4 × 4 relays, 0.6 um between centres. */
  private static String cube() {
    return IntStream.range(0, 64)
        .mapToObj(
            i ->
                "(%s, %s, %s) nm"
                    .formatted(1100 + i % 4 * 600, i / 4 % 4 * 600 - 900, i / 16 * 600 - 900))
        .collect(Collectors.joining(", ", "relays.positions=[", "]"));
  }

  private static double seconds(HopGeometry geometry) {
    double least = Double.POSITIVE_INFINITY;
    long first = System.nanoTime();
    while (Stopwatch.secondsSince(first) < SECONDS) {
      long start = System.nanoTime();
      Hop.of(geometry);
      least = Math.min(least, Stopwatch.secondsSince(start));
    }
    return least;
  }
}
