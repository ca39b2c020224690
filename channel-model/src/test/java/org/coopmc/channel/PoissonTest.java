package org.coopmc.channel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.statistics.distribution.PoissonDistribution;
import org.coopmc.channel.internal.Logs;
import org.junit.jupiter.api.Test;

class PoissonTest {
  @Property(seed = "2", tries = 500)
  void agreesWithCommonsStatistics(
      @ForAll @DoubleRange(min = -3, max = 5) double logMean,
      @ForAll @IntRange(min = -12, max = 12) int deviations) {
    double mean = Math.pow(10, logMean);
    int count = (int) Math.max(1, mean + deviations * Math.sqrt(mean + 1));
    PoissonDistribution other = PoissonDistribution.of(mean);
    assertThat(Poisson.logMass(count, mean)).isCloseTo(other.logProbability(count), within(1e-10));
    assertThat(Poisson.atLeast(count, mean))
        .isCloseTo(other.survivalProbability(count - 1), withinPercentage(1e-9));
    assertThat(Poisson.below(count, mean))
        .isCloseTo(other.cumulativeProbability(count - 1), withinPercentage(1e-9));
  }

  @Test
  void logarithmsOfTailsGoOnPastUnderflow() {
    double upper = Double.NEGATIVE_INFINITY;
    double lower = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < 1000; i++) {
      upper = Logs.add(upper, PoissonDistribution.of(1000).logProbability(10_000 + i));
      lower = Logs.add(lower, PoissonDistribution.of(10_000).logProbability(999 - i));
    }
    assertThat(Poisson.atLeast(10_000, 1000)).isZero();
    assertThat(Poisson.logAtLeast(10_000, 1000)).isCloseTo(upper, within(1e-9));
    assertThat(Poisson.logBelow(1000, 10_000)).isCloseTo(lower, within(1e-9));
  }

  @Test
  void aMeanOfZeroIsThePointMassAtZero() {
    assertThat(Poisson.mass(0, 0)).isOne();
    assertThat(Poisson.atLeast(0, 0)).isOne();
    assertThat(Poisson.logBelow(0, 0)).isEqualTo(Double.NEGATIVE_INFINITY);
    for (long count : new long[] {1, 500}) {
      assertThat(Poisson.mass(count, 0)).isZero();
      assertThat(Poisson.below(count, 0)).isOne();
      assertThat(Poisson.logAtLeast(count, 0)).isEqualTo(Double.NEGATIVE_INFINITY);
    }
  }
}
