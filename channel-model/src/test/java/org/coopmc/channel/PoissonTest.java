package org.coopmc.channel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.statistics.distribution.PoissonDistribution;
import org.coopmc.numerics.Logs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PoissonTest {
  /** At larger means the library itself is too coarse to be the reference. */
  @Property(seed = "2", tries = 500)
  void agreesWithCommonsStatistics(
      @ForAll @DoubleRange(min = -3, max = 4.5) double logMean,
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

  /** The expected logarithms are from quadrature of the gamma density, in 50-digit arithmetic. */
  @ParameterizedTest
  @CsvSource({
    "10000, 10000, -0.69581034030382007",
    "10000, 9001, -56.723454481003405",
    "10001, 10999, -49.942408634249805",
    "99556, 95200, -101.72005844393699",
    "100000, 100000, -0.69398857865679717",
    "100001, 99999.5, -0.69609517250407647",
    "100000, 90001, -540.31407592915802",
    "100000, 89999, -540.5364977732263",
    "100001, 109999, -473.16952803410046",
    "100001, 110001, -473.35152763615455",
    "5000000, 5010000, -12.448482965430926",
    "23858892625, 23857263166, -58.928806295189201",
    "375277345249, 375272297669, -36.988065448100921",
    "1000000000000, 1000030000000, -454.31224419202474",
    "1000000000000000, 999998000000000, -2005.0688798673652"
  })
  void tailsKeepTheirDigitsAtHugeCounts(long count, double mean, double expected) {
    double smaller =
        mean < (double) count ? Poisson.logAtLeast(count, mean) : Poisson.logBelow(count, mean);
    assertThat(smaller).isCloseTo(expected, withinPercentage(1e-11));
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
