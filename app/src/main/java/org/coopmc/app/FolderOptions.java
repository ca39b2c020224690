package org.coopmc.app;

import java.nio.file.Path;
import java.util.List;
import org.coopmc.detectors.History;
import org.coopmc.simulation.BatchExecutor;
import org.coopmc.study.run.StudyOptions;
import org.coopmc.study.tasks.Request;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of the commands that fill a folder. */
final class FolderOptions {
  @Option(
      names = "--out",
      order = 0,
      required = true,
      paramLabel = "DIR",
      description =
          "The folder for results. A run there is resumed, or extended by more errors, frames, sweep values or detectors.")
  private Path folder = Path.of("");

  @Option(
      names = "--history",
      order = 2,
      paramLabel = "HISTORY",
      completionCandidates = Names.OfHistories.class,
      description = "Simulate only one of ${COMPLETION-CANDIDATES} (both, on the same counts).")
  private @Nullable History history;

  @Mixin private SimulationOptions simulation = new SimulationOptions();
  @Mixin private PrecisionOption precision = new PrecisionOption();

  StudyOptions options(Request request, BatchExecutor executor) {
    return new StudyOptions(
        folder,
        simulation.settings(request.catalogue()),
        history == null ? List.of(History.values()) : List.of(history),
        precision.value(),
        executor);
  }
}
