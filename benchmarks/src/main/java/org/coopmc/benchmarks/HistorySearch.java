package org.coopmc.benchmarks;

import java.util.List;
import org.coopmc.detectors.Design;
import org.coopmc.detectors.Detectors;
import org.coopmc.detectors.History;
import org.coopmc.simulation.BatchExecutor;
import org.coopmc.simulation.Engines;
import org.coopmc.simulation.Experiment;
import org.coopmc.simulation.Outcome;
import org.coopmc.simulation.Simulation;
import org.coopmc.simulation.StopRule;
import org.coopmc.simulation.Trial;
import org.coopmc.study.scenario.Scenario;

/** What sd-ml's trimmed history search costs in errors, against an exact one on the same counts. */
final class HistorySearch {
  private HistorySearch() {}

  static void run() {
    // Short intervals and few molecules, so that the history matters.
    Scenario link =
        Links.ring(
            26,
            false,
            "timing.transmit=0.3 ms",
            "timing.report=0.06 ms",
            "relays.step=60 us",
            "relays.threshold=20",
            "relays.budget=600");
    Design design = link.design();
    List<Trial> trials =
        List.of(
            new Trial(Detectors.SD_ML, design, History.LOCAL),
            new Trial(new ExactSearchSdMl(), design, History.LOCAL),
            new Trial(Detectors.SD_ML, design, History.GENIE));
    Table.header("26 unequal relays, heavy interference", "errors", "error rate", "standard error");
    try (BatchExecutor executor =
        BatchExecutor.threads(Runtime.getRuntime().availableProcessors())) {
      Experiment experiment = Experiment.of(link.channel(), Engines.POISSON, trials, 1);
      for (Outcome outcome : new Simulation(executor).run(experiment, StopRule.frames(20_000))) {
        Table.row(
            outcome.trial().detector().name() + ", " + outcome.trial().history(),
            outcome.tally().errors(),
            outcome.tally().rate(),
            outcome.tally().standardError());
      }
    }
  }
}
