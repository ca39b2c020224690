package org.coopmc.simulation.random;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.LongSupplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.apache.commons.statistics.distribution.DiscreteDistribution;
import org.apache.commons.statistics.distribution.PoissonDistribution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Chi-squared tests, each with a false-alarm rate of 1e-5. */
class DrawsTest {
  private final UniformRandomProvider random = RandomSource.XO_SHI_RO_256_PP.create(7L);

  @ParameterizedTest
  @ValueSource(doubles = {0.01, 0.9, 9.7, 19.99, 20, 75, 30_000})
  void followsThePoissonLaw(double mean) {
    assertFollows(PoissonDistribution.of(mean), 1_000_000, () -> PoissonDraws.next(random, mean));
  }

  @ParameterizedTest
  @CsvSource({"1, 0.3", "7, 0.9", "39, 0.5", "40, 0.5", "1000, 0.97", "1000000000, 1e-7"})
  void followsTheBinomialLaw(int trials, double chance) {
    assertFollows(
        BinomialDistribution.of(trials, chance),
        500_000,
        () -> BinomialDraws.next(random, trials, chance));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aShareOfASpreadCountIsBinomial(boolean even) {
    double[] weights = {9, 3, 0, 2, 5, 9};
    assertFollows(
        BinomialDistribution.of(30, even ? 0.25 : 0.2),
        50_000,
        () -> {
          long[] sums = new long[weights.length];
          if (even) {
            BinomialDraws.spreadEvenly(random, 30, 1, 5, sums);
          } else {
            BinomialDraws.spread(random, 30, weights, 1, 5, sums);
          }
          return sums[1] + sums[2] + sums[3] + sums[4] == 30 ? sums[3] : -1;
        });
  }

  private static void assertFollows(DiscreteDistribution law, int draws, LongSupplier variates) {
    int low = law.inverseCumulativeProbability(1e-4);
    int high = law.inverseSurvivalProbability(1e-4);
    long[] seen = new long[high - low + 1];
    for (int i = 0; i < draws; i++) {
      seen[(int) Math.max(low, Math.min(high, variates.getAsLong())) - low]++;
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
