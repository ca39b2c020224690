package org.coopmc.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.coopmc.channel.Channel;
import org.coopmc.channel.Hop;
import org.coopmc.channel.HopGeometry;
import org.coopmc.channel.Medium;
import org.coopmc.channel.Sampling;
import org.coopmc.channel.Sphere;
import org.coopmc.channel.Surface;
import org.coopmc.channel.Vector3;
import org.coopmc.simulation.Engine;
import org.coopmc.simulation.Engines;
import org.coopmc.simulation.Propagation;

/**
 * One release between two absorbing spheres, followed for a second. Each simulator's bias is that
 * of the molecules absorbed over all its runs, against the multipole solution.
 */
final class AbsorbingPeers {
  private static final int MOLECULES = 20_000;
  private static final int ROUNDS = 5;

  /** Radii of 5 µm, 10 µm either side of the source, with D = 79.4 µm²/s. */
  private static final HopGeometry GEOMETRY =
      HopGeometry.of(
              Medium.still(79.4e-12),
              Vector3.ZERO,
              List.of(
                  new Sphere(new Vector3(10e-6, 0, 0), 5e-6),
                  new Sphere(new Vector3(-10e-6, 0, 0), 5e-6)),
              new Sampling(1, 1),
              1,
              1)
          .withSurface(Surface.ABSORBING);

  /** A simulator's releases in one round: the seconds for each, and the mean absorbed. */
  private record Round(double seconds, double absorbed) {}

  private interface Simulator {
    Round run(int seed) throws IOException, InterruptedException;
  }

  private AbsorbingPeers() {}

  static void run(Optional<Smoldyn> smoldyn) throws IOException, InterruptedException {
    Channel channel = Channel.direct(Hop.of(GEOMETRY), MOLECULES, 0.5);
    double exact = channel.relayTaps(0)[0] + channel.relayTaps(1)[0];
    Table.header("two absorbing spheres", "µs a release of " + MOLECULES, "bias ± standard error");
    if (smoldyn.isPresent()) {
      for (double step : new double[] {1e-3, 1e-4}) {
        String name = "Smoldyn, steps of " + Table.number(1e3 * step) + " ms";
        row(name, seed -> smoldyn(smoldyn.get(), step, seed), 1, exact);
      }
    }
    row("tracking", seed -> ours(Engines.TRACKING, channel, 20, seed), 20, exact);
    row("particle", seed -> ours(Engines.PARTICLE, channel, 1_000_000, seed), 1_000_000, exact);
  }

  private static void row(String name, Simulator simulator, int releases, double exact)
      throws IOException, InterruptedException {
    List<Round> rounds = new ArrayList<>();
    for (int seed = 1; seed <= ROUNDS; seed++) {
      rounds.add(simulator.run(seed));
    }
    double absorbed = rounds.stream().mapToDouble(Round::absorbed).average().orElseThrow();
    double error = Math.sqrt(exact * (1 - exact / MOLECULES) / ROUNDS / releases);
    Table.row(
        name,
        1e6 * rounds.stream().mapToDouble(Round::seconds).min().orElseThrow(),
        String.format(
            Locale.ROOT, "(%.2g ± %.1g)%%", 100 * (absorbed / exact - 1), 100 * error / exact));
  }

  private static Round smoldyn(Smoldyn smoldyn, double step, int seed)
      throws IOException, InterruptedException {
    Smoldyn.Output output = smoldyn.run(SmoldynInput.absorbing(GEOMETRY, MOLECULES, step, seed));
    String[] timeAndLeft = output.rows().get(0).strip().split(" +", -1);
    return new Round(output.seconds(), MOLECULES - Double.parseDouble(timeAndLeft[1]));
  }

  private static Round ours(Engine engine, Channel channel, int releases, int seed) {
    Propagation propagation = engine.prepare(channel).get();
    UniformRandomProvider random = RandomSource.XO_SHI_RO_256_PP.create((long) seed);
    boolean[] one = {true};
    long[][] counts = new long[2][1];
    long absorbed = 0;
    long start = System.nanoTime();
    for (int i = 0; i < releases; i++) {
      propagation.firstHop(one, random, counts);
      absorbed += counts[0][0] + counts[1][0];
    }
    return new Round(Stopwatch.secondsSince(start) / releases, (double) absorbed / releases);
  }
}
