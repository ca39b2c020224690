package org.coopmc.simulation;

import java.io.Serializable;
import java.util.List;
import org.coopmc.channel.Channel;
import org.coopmc.channel.Checks;
import org.jspecify.annotations.Nullable;

/**
 * Trials on one channel, with all that fixes their random numbers. Immutable and thread-safe.
 *
 * <p>All trials see the same bits and first hop, and those whose relays act alike see the same
 * second hop, which saves work and sharpens comparisons. Even so, a trial's result does not depend
 * on which others run beside it.
 */
public final class Experiment implements Serializable {
  private static final long serialVersionUID = 1;

  private final Channel channel;
  private final Engine engine;
  private final List<Trial> trials;
  private final long seed;
  private final long point;

  /** Built on first use in each process, since it is too large to send. */
  private transient @Nullable RunnerPool pool;

  private Experiment(Channel channel, Engine engine, List<Trial> trials, long seed, long point) {
    this.channel = channel;
    this.engine = engine;
    this.trials = trials;
    this.seed = seed;
    this.point = point;
  }

  /** Returns an experiment with at least one trial. */
  public static Experiment of(Channel channel, Engine engine, List<Trial> trials, long seed) {
    Checks.between("the number of trials", trials.size(), 1, Long.MAX_VALUE);
    trials.forEach(t -> Checks.onePerRelay("the design", t.design().relays(), channel.relays()));
    return new Experiment(channel, engine, List.copyOf(trials), seed, 0);
  }

  /** Returns this experiment as a point of a sweep, with random numbers of its own. */
  public Experiment atPoint(long index) {
    return new Experiment(channel, engine, trials, seed, index);
  }

  /** Returns the trials. */
  public List<Trial> trials() {
    return trials;
  }

  /**
   * Simulates a batch on this thread.
   *
   * @throws java.util.concurrent.CancellationException if the thread is interrupted
   */
  public Batch.Result run(Batch batch) {
    return run(batch, null);
  }

  Batch.Result run(Batch batch, @Nullable FrameObserver observer) {
    return pool().run(batch, new Streams(seed, point, batch.number()), observer);
  }

  int symbols() {
    return channel.symbols();
  }

  private synchronized RunnerPool pool() {
    if (pool == null) {
      pool = new RunnerPool(channel, engine, trials);
    }
    return pool;
  }
}
