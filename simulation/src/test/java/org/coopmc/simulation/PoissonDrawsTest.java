package org.coopmc.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.apache.commons.statistics.distribution.PoissonDistribution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PoissonDrawsTest {
  /** A chi-squared test with a false-alarm rate of 1e-5 for each mean. */
  @ParameterizedTest
  @ValueSource(doubles = {0.01, 0.9, 9.7, 19.99, 20, 75, 30_000})
  void followsThePoissonLaw(double mean) {
    int draws = 1_000_000;
    PoissonDistribution law = PoissonDistribution.of(mean);
    int low = law.inverseCumulativeProbability(1e-4);
    int high = law.inverseSurvivalProbability(1e-4);
    long[] seen = new long[high - low + 1];
    UniformRandomProvider random = RandomSource.XO_SHI_RO_256_PP.create(7L);
    for (int i = 0; i < draws; i++) {
      seen[(int) Math.max(low, Math.min(high, PoissonDraws.next(random, mean))) - low]++;
    }
    double statistic = 0;
    for (int n = low; n <= high; n++) {
      double expected = draws * law.probability(n == low ? -1 : n - 1, n == high ? 2 * n + 99 : n);
      statistic += Math.pow((double) seen[n - low] - expected, 2) / expected;
    }
    assertThat(ChiSquaredDistribution.of(high - low).survivalProbability(statistic))
        .isGreaterThan(1e-5);
  }
}
