package org.coopmc.study.run;

import java.nio.file.Path;
import java.util.List;
import org.coopmc.detectors.History;
import org.coopmc.simulation.BatchExecutor;
import org.coopmc.study.tasks.Effort;

/**
 * How to run a study.
 *
 * @param folder where progress and results go
 * @param effort how to simulate each point
 * @param histories the histories to simulate, on the same counts
 * @param precision the relative standard error wanted of analysis
 * @param executor where batches run; it stays the caller's to close
 */
public record StudyOptions(
    Path folder, Effort effort, List<History> histories, double precision, BatchExecutor executor) {
  /** Copies the list. */
  public StudyOptions {
    histories = List.copyOf(histories);
  }
}
