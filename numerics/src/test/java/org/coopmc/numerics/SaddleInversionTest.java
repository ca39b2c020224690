package org.coopmc.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SaddleInversionTest {
  /** Fails, where it would otherwise hang, if the law is evaluated too often. */
  private static SaddleInversion rationed(MixedPoisson law, double evaluations) {
    double[] left = {evaluations};
    return new SaddleInversion(
        (x, y, log) -> {
          assertThat(--left[0]).as("evaluations left").isPositive();
          law.logGeneratingFunction(x, y, log);
        });
  }

  /** A mean that is the background, or with even chances that plus the signal. */
  private static MixedPoisson twoModes(double background, double signal) {
    return (x, y, log) -> {
      double scale = Math.max(0, signal * (x - 1));
      double weight = Math.exp(signal * (x - 1) - scale);
      double re = Math.exp(-scale) + weight * Math.cos(signal * y);
      double im = weight * Math.sin(signal * y);
      log[0] = background * (x - 1) + scale + Math.log(0.5 * Math.hypot(re, im));
      log[1] = background * y + Math.atan2(im, re);
    };
  }

  @ParameterizedTest
  @CsvSource({"300, 1e7, 300", "300, 1e7, 350", "64, 1e12, 70", "5000, 1e9, 5100"})
  void aDistantModeCostsNoMoreThanTheCountAllows(double background, double signal, long count) {
    SaddleInversion inversion =
        rationed(twoModes(background, signal), 200 + 80 * Math.sqrt((double) count));
    assertThat(inversion.logMass(count))
        .isCloseTo(Math.log(0.5) + PoissonLaw.logMass(count, background), within(1e-9));
    assertThat(inversion.resolved()).isTrue();
  }

  @Test
  void endsWhereRoundingSwampsTheGeneratingFunction() {
    Random random = new Random(1);
    for (int i = 0; i < 200; i++) {
      long count = random.nextLong(1L << 56, Long.MAX_VALUE);
      assertThat(rationed(twoModes(3, 5), 100_000).logMass(count))
          .isCloseTo(PoissonLaw.logMass(count, 8), withinPercentage(1e-10));
    }
  }

  @Test
  void anInterruptEndsALongSum() {
    SaddleInversion inversion = rationed(twoModes(1e10, 1e15), 10_000);
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> inversion.logMass(10_000_000_000L))
          .isInstanceOf(CancellationException.class);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }
}
