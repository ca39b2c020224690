package org.coopmc.simulation;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import org.coopmc.channel.InvalidInputException;

/** See {@link BatchExecutor#tracing}. It never runs ahead, so it shows only frames that count. */
final class TracingExecutor implements BatchExecutor {
  private final FrameObserver observer;

  TracingExecutor(FrameObserver observer) {
    this.observer = observer;
  }

  @Override
  public Future<List<Batch.Result>> submit(Experiment experiment, List<Batch> batches) {
    if (experiment.trials().size() != 1) {
      throw new InvalidInputException(
          "a trace follows one trial, but the experiment has " + experiment.trials().size());
    }
    return CompletableFuture.completedFuture(
        batches.stream().map(batch -> experiment.run(batch, observer)).toList());
  }

  @Override
  public int depth() {
    return 1;
  }
}
