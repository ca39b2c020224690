package org.coopmc.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WorkersTest {
  @Test
  void nestedTasksGiveTheirResultsInOrder() {
    Workers workers = Workers.upTo(3);
    assertThat(workers.map(3, i -> workers.map(List.of(1, 10), scale -> scale * i)))
        .containsExactly(List.of(0, 0), List.of(1, 10), List.of(2, 20));
  }

  @Test
  void aFailureReachesTheCallerAsItWasThrown() {
    assertThatThrownBy(() -> Workers.upTo(2).map(50, i -> 1 / (i - 40)))
        .isInstanceOf(ArithmeticException.class);
  }

  @Test
  void anInterruptCancelsAndStaysSet() {
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> Workers.upTo(1).map(5, i -> i))
          .isInstanceOf(CancellationException.class);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }

  @Test
  void backgroundTasksKeepToTheLimit() {
    Workers workers = Workers.upTo(2);
    AtomicInteger running = new AtomicInteger();
    List<Future<Integer>> seen =
        IntStream.range(0, 8)
            .mapToObj(
                i ->
                    workers.submit(
                        () -> {
                          int together = running.incrementAndGet();
                          Thread.sleep(2);
                          running.decrementAndGet();
                          return together;
                        }))
            .toList();
    assertThat(seen).extracting(Workers::await).allMatch(together -> together <= 2);
  }
}
