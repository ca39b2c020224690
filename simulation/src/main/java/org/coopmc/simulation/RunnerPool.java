package org.coopmc.simulation;

import java.util.Deque;
import java.util.List;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.Supplier;
import org.coopmc.channel.Channel;
import org.coopmc.detectors.FusionRule;
import org.jspecify.annotations.Nullable;

/** An experiment's prepared tables, and the runners that threads borrow to use them. */
final class RunnerPool {
  private final Supplier<FrameRunner> factory;
  private final Deque<FrameRunner> idle = new ConcurrentLinkedDeque<>();

  RunnerPool(Channel channel, Engine engine, List<Trial> trials) {
    Supplier<Propagation> propagations = engine.prepare(channel);
    List<Supplier<FusionRule>> rules =
        trials.stream().map(trial -> trial.detector().prepare(channel, trial.design())).toList();
    boolean whole = engine.releasesWholeMolecules();
    factory = () -> new FrameRunner(channel, propagations.get(), whole, trials, rules);
  }

  Batch.Result run(Batch batch, Streams streams, @Nullable FrameObserver observer) {
    FrameRunner runner = idle.poll();
    if (runner == null) {
      runner = factory.get();
    }
    long start = System.nanoTime();
    List<ErrorTally> tallies = runner.run(batch, streams, observer);
    // A runner that threw is not returned, since it may have stopped in mid-frame.
    idle.push(runner);
    return new Batch.Result(tallies, 1e-9 * (double) (System.nanoTime() - start));
  }
}
