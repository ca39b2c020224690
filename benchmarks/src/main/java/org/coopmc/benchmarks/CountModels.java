package org.coopmc.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.coopmc.analysis.Analysis;
import org.coopmc.channel.Channel;
import org.coopmc.channel.CountModel;
import org.coopmc.detectors.Design;
import org.coopmc.detectors.Detector;
import org.coopmc.detectors.Detectors;
import org.coopmc.detectors.DirectDetectors;
import org.coopmc.detectors.History;
import org.coopmc.simulation.BatchExecutor;
import org.coopmc.simulation.Engines;
import org.coopmc.simulation.ErrorTally;
import org.coopmc.simulation.Experiment;
import org.coopmc.simulation.ImportanceSampling;
import org.coopmc.simulation.Simulation;
import org.coopmc.simulation.StopRule;
import org.coopmc.simulation.Trial;
import org.coopmc.simulation.WeightedTally;
import org.coopmc.study.scenario.Scenario;

/** The two count models beside particles with genie history, and what each costs. */
final class CountModels {
  /** About 2% for each simulated error, unless the frames run out. */
  private static final StopRule STOP = new StopRule(2500, 40_000);

  /** Smaller errors are simulated by importance sampling. */
  private static final double RARE = 1e-3;

  private static final StopRule RARE_STOP = StopRule.frames(60_000);

  private static final String FLOW = "medium.flow=(4000, -2000, 0) um/s";
  private static final String FEW = "relays.budget=450";
  private static final String DENSE = "fusion.samples=50";
  private static final String RELAYS_ABSORB = "relays.surface=absorbing";
  private static final String FUSION_ABSORBS = "fusion.surface=absorbing";

  private CountModels() {}

  static void run() throws IOException, InterruptedException {
    compare();
    time();
  }

  private static void compare() {
    Table.header("link", "detector", "Poisson", "physical", "particles", "physical / particles");
    compare("dense reports", Links.threeRelays(FEW, DENSE), "sd-ml", "sa-ml");
    compare("the same in a flow", Links.threeRelays(FEW, DENSE, FLOW), "sd-ml");
    compare(
        "dense on both hops",
        Links.threeRelays(
            "transmitter.molecules=1500", "relays.samples=25", "relays.step=20 us", FEW, DENSE),
        "md-ml",
        "sa-constant");
    compare(
        "absorbing",
        Links.threeRelays(
            RELAYS_ABSORB, FUSION_ABSORBS, "transmitter.molecules=300", "relays.budget=60"),
        "md-ml",
        "majority",
        "sa-ml",
        "sa-constant");
    compare(
        "relays overlapping by half a radius",
        Links.threeRelays("relays.positions=[(2, 0.6, 0.15) um, (2, 0.6, -0.15) um]"),
        "sd-ml");
    compare(
        "relays overlapping by 1.5 radii",
        Links.threeRelays("relays.positions=[(2, 0.6, 0.05) um, (2, 0.6, -0.05) um]"),
        "sd-ml");
    String dense = "radius: 0.2 um, samples: 30, step: 6 us";
    compare("direct, dense", direct("(0.6, 0, 0) um", dense, 150), "ml");
    compare(
        "direct, dense, either side", direct("(0.6, 0, 0) um, (-0.6, 0, 0) um", dense, 70), "ml");
    compare(
        "direct, dense, two that touch",
        direct("(0.6, 0.2, 0) um, (0.6, -0.2, 0) um", dense, 80),
        "vote",
        "ml");
    String absorbing = "radius: 0.5 um, surface: absorbing";
    compare("direct, absorbing", direct("(1, 0, 0) um", absorbing, 20), "constant");
    compare(
        "direct, two absorbing, far", direct("(4, 0, 0) um, (-4, 0, 0) um", absorbing, 500), "ml");
    compare(
        "direct, two absorbing, near",
        direct("(1, 0, 0) um, (-1, 0, 0) um", absorbing, 8),
        "constant",
        "vote");
  }

  private static void compare(String name, Scenario link, String... detectors) {
    Channel physical = link.channel().withCounts(CountModel.PHYSICAL);
    Channel poisson = physical.withCounts(CountModel.POISSON);
    Analysis analysis = Analysis.defaults().withPrecision(0.005);
    List<Detector> all = new ArrayList<>(Detectors.all());
    all.addAll(DirectDetectors.all());
    all.removeIf(detector -> !List.of(detectors).contains(detector.name()));
    for (Detector detector : all) {
      Design design = Links.automatic(link.with(List.of("counts=physical")), detector);
      double error = analysis.frameError(detector, physical, design).average().value();
      Trial trial = new Trial(detector, design, History.GENIE);
      double[] simulated =
          simulate(Experiment.of(physical, Engines.PARTICLE, List.of(trial), 1), error);
      double ratio = error / simulated[0];
      Table.row(
          name,
          detector.name(),
          format("%.2e", analysis.frameError(detector, poisson, design).average().value()),
          format("%.2e", error),
          format("%.2e", simulated[0]),
          format("%.3f ± %.3f", ratio, ratio * Math.hypot(simulated[1] / simulated[0], 0.005)));
    }
  }

  /** Returns the error rate, and its standard error. */
  private static double[] simulate(Experiment experiment, double expected) {
    int threads = Runtime.getRuntime().availableProcessors();
    try (BatchExecutor executor = BatchExecutor.threads(threads)) {
      if (expected < RARE) {
        WeightedTally tally =
            new ImportanceSampling(executor, threads).run(experiment, RARE_STOP).get(0).tally();
        return new double[] {tally.rate(), tally.standardError()};
      }
      ErrorTally tally = new Simulation(executor).run(experiment, STOP).get(0).tally();
      return new double[] {tally.rate(), tally.standardError()};
    }
  }

  private static void time() throws IOException, InterruptedException {
    Map<String, List<String>> links = new LinkedHashMap<>();
    links.put("the paper's three relays", List.of());
    links.put(
        "100 samples on both hops",
        List.of("relays.samples=100", "relays.step=5 us", "fusion.samples=100"));
    links.put("every sphere absorbing", List.of(RELAYS_ABSORB, FUSION_ABSORBS));
    Table.header("`analyze`, seven detectors", "Poisson", "physical");
    try (Scratch scratch = new Scratch()) {
      for (Map.Entry<String, List<String>> link : links.entrySet()) {
        scratch.use(Links.threeRelays(link.getValue().toArray(String[]::new)));
        Table.row(
            link.getKey(),
            scratch.coopmc("analyze link.yaml --set counts=poisson"),
            scratch.coopmc("analyze link.yaml --set counts=physical"));
      }
    }
  }

  private static Scenario direct(String positions, String receivers, int molecules) {
    return Scenario.parse(
        "receivers: {%s}".formatted(receivers),
        "link",
        List.of("receivers.positions=[" + positions + "]", "transmitter.molecules=" + molecules));
  }

  private static String format(String format, Object... values) {
    return String.format(Locale.ROOT, format, values);
  }
}
