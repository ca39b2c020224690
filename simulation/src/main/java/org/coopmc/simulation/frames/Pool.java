package org.coopmc.simulation.frames;

import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Objects that are costly to make and not thread-safe, each lent to one thread at a time. */
public final class Pool<T> {
  private final Supplier<T> factory;
  private final Deque<T> idle = new ConcurrentLinkedDeque<>();

  /** Creates an empty pool, which makes an object whenever all are in use. */
  public Pool(Supplier<T> factory) {
    this.factory = factory;
  }

  /** Lends an object for a task. If the task throws, the object is dropped as half used. */
  public void lend(Consumer<T> task) {
    T object = idle.poll();
    if (object == null) {
      object = factory.get();
    }
    task.accept(object);
    idle.push(object);
  }
}
