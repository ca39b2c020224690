package org.coopmc.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.coopmc.analysis.Analysis;
import org.coopmc.analysis.ErrorProbability;
import org.coopmc.detectors.Design;
import org.coopmc.detectors.Detector;
import org.coopmc.detectors.Detectors;
import org.coopmc.detectors.DirectDetectors;
import org.coopmc.detectors.History;
import org.coopmc.simulation.BatchExecutor;
import org.coopmc.simulation.Engine;
import org.coopmc.simulation.Engines;
import org.coopmc.simulation.ErrorTally;
import org.coopmc.simulation.Experiment;
import org.coopmc.simulation.ImportanceSampling;
import org.coopmc.simulation.Simulation;
import org.coopmc.simulation.StopRule;
import org.coopmc.simulation.Trial;
import org.coopmc.simulation.WeightedTally;
import org.coopmc.study.scenario.Scenario;

/** What importance sampling costs on two threads, to 5%, and whether its intervals hold. */
final class RareErrors {
  private static final int THREADS = 2;
  private static final StopRule FIVE_PERCENT = new StopRule(400, 100_000_000);
  private static final int SEEDS = 100;

  /** The transmitter's molecules for errors from about 1e-3 to 1e-13 on three relays. */
  private static final List<Integer> DEPTHS = List.of(14_000, 30_000, 55_000, 80_000, 110_000);

  private RareErrors() {}

  /** Measures the cost of the exact cases, of the paper's link, and of common errors. */
  static void costs() throws IOException {
    costHeader("case");
    for (JsonNode reference : exactCases()) {
      costRow(reference.get("name").asText(), experiment(reference));
    }
    for (Detector detector : Detectors.all()) {
      costRow("three relays, " + detector.name(), onParticles(threeRelays(110_000), detector));
    }
    Table.header("three relays, sd-ml", "error", "plain, s", "importance, s");
    for (Engine engine : List.of(Engines.PARTICLE, Engines.POISSON)) {
      Experiment experiment =
          automatic(threeRelays(14_000), Detectors.SD_ML, engine, History.LOCAL);
      plain(experiment, FIVE_PERCENT);
      long start = System.nanoTime();
      ErrorTally tally = plain(experiment, FIVE_PERCENT);
      double seconds = secondsSince(start);
      start = System.nanoTime();
      sample(experiment, FIVE_PERCENT);
      Table.row(engine.name(), rate(tally.rate()), seconds, secondsSince(start));
    }
  }

  /** Measures how the cost grows with depth and with relays, on particles with local history. */
  static void growth() {
    costHeader("molecules, three relays, sd-ml");
    for (int molecules : DEPTHS) {
      costRow(molecules, onParticles(threeRelays(molecules), Detectors.SD_ML));
    }
    for (Detector detector : List.of(Detectors.SD_ML, Detectors.MAJORITY)) {
      costHeader("unequal relays, " + detector.name());
      for (int relays : new int[] {1, 2, 3, 5, 7, 10}) {
        costRow(relays, onParticles(unequal(relays, 10_000 + 250_000 / (relays + 1)), detector));
      }
    }
  }

  /** Compares with analysis and with plain simulation. */
  static void honesty() {
    Table.header("20 symbols, genie, poisson", "analysis", "importance", "standard errors apart");
    Scenario direct =
        Scenario.parse(
            "receivers: {positions: ['(2, 0.6, 0) um', '(1.7, -0.5, 0) um'], step: 100 us}",
            "link",
            List.of("transmitter.molecules=110000"));
    for (Detector detector : detectors().filter(Analysis::supports).toList()) {
      Scenario link = detector.fits(direct.channel()) ? direct : unequal(3, 125_000);
      Experiment experiment = automatic(link, detector, Engines.POISSON, History.GENIE);
      ErrorProbability exact = analyse(link, experiment);
      compare(detector.name(), exact.value(), exact.standardError(), experiment);
    }
    Table.header("three relays, local, particles", "plain", "importance", "standard errors apart");
    for (Detector detector : List.of(Detectors.MD_ML, Detectors.SD_ML, Detectors.SA_ML)) {
      Experiment experiment = onParticles(threeRelays(27_000), detector);
      ErrorTally plain = plain(experiment, FIVE_PERCENT);
      compare(detector.name(), plain.rate(), plain.standardError(), experiment);
    }
  }

  /** Counts the seeds whose intervals hold the exact value. */
  static void coverage() throws IOException {
    Table.header("case", "error", "intervals of " + SEEDS + " that cover it", "mean over it");
    for (JsonNode reference : exactCases()) {
      coverage(
          reference.get("name").asText(), reference.get("error").asDouble(), experiment(reference));
    }
    Scenario link = unequal(3, 125_000);
    Experiment experiment = automatic(link, Detectors.SD_ML, Engines.POISSON, History.GENIE);
    coverage("three unequal relays, sd-ml", analyse(link, experiment).value(), experiment);
  }

  private static void costHeader(String title) {
    Table.header(title, "error", "frames", "seconds, with the pilot");
  }

  private static void costRow(Object name, Experiment experiment) {
    long start = System.nanoTime();
    WeightedTally tally = sample(experiment, FIVE_PERCENT);
    Table.row(name, rate(tally.rate()), tally.frames(), secondsSince(start));
  }

  private static void compare(String name, double other, double otherError, Experiment experiment) {
    WeightedTally tally = sample(experiment, FIVE_PERCENT);
    double apart = (tally.rate() - other) / Math.hypot(tally.standardError(), otherError);
    Table.row(name, rate(other), rate(tally.rate()), apart);
  }

  /** Each point of a sweep has random numbers of its own, as each seed does, and its own pilot. */
  private static void coverage(String name, double truth, Experiment experiment) {
    List<WeightedTally> tallies = new ArrayList<>();
    for (int point = 0; point < SEEDS; point++) {
      tallies.add(sample(experiment.atPoint(point), new StopRule(100, 100_000_000)));
    }
    Table.row(
        name,
        rate(truth),
        tallies.stream().filter(tally -> tally.low() <= truth && truth <= tally.high()).count(),
        tallies.stream().mapToDouble(WeightedTally::rate).sum() / SEEDS / truth);
  }

  /** The relays' budget keeps in step with the transmitter's molecules: 14,000 for 110,000. */
  private static Scenario threeRelays(int molecules) {
    return Links.threeRelays(
        "transmitter.molecules=" + molecules, "relays.budget=" + molecules * 14L / 110);
  }

  private static Scenario unequal(int relays, int molecules) {
    return Links.ring(
        relays,
        false,
        "transmitter.molecules=" + molecules,
        "relays.budget=" + Math.min(16_000, molecules / 5));
  }

  private static Experiment onParticles(Scenario link, Detector detector) {
    return automatic(link, detector, Engines.PARTICLE, History.LOCAL);
  }

  private static Experiment automatic(
      Scenario link, Detector detector, Engine engine, History history) {
    Design design = Links.automatic(link, detector);
    return Experiment.of(link.channel(), engine, List.of(new Trial(detector, design, history)), 1);
  }

  private static Experiment experiment(JsonNode reference) {
    Scenario link = Scenario.parse(reference.get("scenario").toString(), "link", List.of());
    String name = reference.get("detector").asText();
    Detector detector = detectors().filter(d -> d.name().equals(name)).findFirst().orElseThrow();
    History history = History.valueOf(reference.get("history").asText().toUpperCase(Locale.ROOT));
    Trial trial = new Trial(detector, link.design(), history);
    return Experiment.of(
        link.channel(), Links.engine(reference.get("engine").asText()), List.of(trial), 1);
  }

  private static JsonNode exactCases() throws IOException {
    return new ObjectMapper()
        .readTree(
            new File(
                System.getProperty("coopmc.root", "."),
                "test-support/src/main/resources/org/coopmc/testing/rare.json"));
  }

  private static Stream<Detector> detectors() {
    return Stream.concat(Detectors.all().stream(), DirectDetectors.all().stream());
  }

  private static ErrorProbability analyse(Scenario link, Experiment experiment) {
    Trial trial = experiment.trials().get(0);
    return Analysis.defaults()
        .frameError(trial.detector(), link.channel(), trial.design())
        .average();
  }

  private static WeightedTally sample(Experiment experiment, StopRule rule) {
    return new ImportanceSampling(BatchExecutor.threads(THREADS), THREADS)
        .run(experiment, rule)
        .get(0)
        .tally();
  }

  private static ErrorTally plain(Experiment experiment, StopRule rule) {
    return new Simulation(BatchExecutor.threads(THREADS)).run(experiment, rule).get(0).tally();
  }

  private static String rate(double rate) {
    return String.format(Locale.ROOT, "%.2e", rate);
  }

  private static double secondsSince(long start) {
    return 1e-9 * (double) (System.nanoTime() - start);
  }
}
