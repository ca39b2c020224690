package org.coopmc.optimization.solver;

import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.pow;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;
import static org.coopmc.optimization.solver.HockSchittkowski.sq;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class GlobalSearchTest {
  private static final GlobalSearch SEARCH = GlobalSearch.create();

  private static final Problem CAMEL =
      Problem.minimize(
              2,
              x ->
                  (4 - 2.1 * sq(x[0]) + pow(x[0], 4) / 3) * sq(x[0])
                      + x[0] * x[1]
                      + 4 * (sq(x[1]) - 1) * sq(x[1]))
          .within(-3, 3);
  private static final Problem BRANIN =
      Problem.minimize(
              2,
              x ->
                  sq(x[1] - 5.1 * sq(x[0] / (2 * PI)) + 5 * x[0] / PI - 6)
                      + 10 * (1 - 1 / (8 * PI)) * cos(x[0])
                      + 10)
          .within(new double[] {-5, 0}, new double[] {10, 15});
  private static final Problem SHUBERT =
      Problem.minimize(2, x -> waves(x[0]) * waves(x[1])).within(-10, 10);
  private static final Problem RASTRIGIN =
      Problem.minimize(2, x -> Arrays.stream(x).map(v -> 10 + sq(v) - 10 * cos(2 * PI * v)).sum())
          .within(-4, 6.24);
  private static final Problem STYBLINSKI_TANG =
      Problem.minimize(
              5, x -> Arrays.stream(x).map(v -> (pow(v, 4) - 16 * sq(v) + 5 * v) / 2).sum())
          .within(-5, 5);

  static Stream<Arguments> multimodal() {
    return Stream.of(
        Arguments.of("six-hump camel", CAMEL, -1.0316285),
        Arguments.of("Branin", BRANIN, 0.3978874),
        Arguments.of("Shubert", SHUBERT, -186.7309088),
        Arguments.of("Rastrigin", RASTRIGIN, 0),
        Arguments.of("Styblinski-Tang", STYBLINSKI_TANG, 5 * -39.1661657));
  }

  static Stream<Arguments> rugged() {
    return multimodal().skip(2);
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("multimodal")
  void findsTheKnownMinimum(String name, Problem problem, double minimum) {
    GlobalResult result = SEARCH.solve(problem, randomPoint(problem, new Random(1)));

    assertThat(result.best().value()).isCloseTo(minimum, within(1e-6));
    assertThat(result.minima().get(0)).isEqualTo(result.best());
  }

  /** Multistart succeeds with probability 1 − (1 − p)^n, which gives the n for the same rate. */
  @ParameterizedTest(name = "{0}")
  @MethodSource("rugged")
  void needsFarFewerSolvesThanMultistart(String name, Problem problem, double minimum) {
    Random random = new Random(2);
    int runs = 100;
    int successes = 0;
    double solves = 0;
    for (int seed = 0; seed < runs; seed++) {
      GlobalResult result = SEARCH.withSeed(seed).solve(problem, randomPoint(problem, random));
      successes += result.best().value() < minimum + 1e-4 ? 1 : 0;
      solves += (double) result.localSolves() / runs;
    }
    double single =
        Stream.generate(() -> Sqp.create().solve(problem, randomPoint(problem, random)))
            .limit(1000)
            .mapToDouble(solution -> solution.value() < minimum + 1e-4 ? 1 : 0)
            .average()
            .orElseThrow();
    double rate = (successes + 1.0) / (runs + 2);
    double multistartSolves = Math.log1p(-rate) / Math.log1p(-single);

    assertThat(successes).isGreaterThanOrEqualTo(80);
    assertThat(solves).isLessThan(multistartSolves / 2);
  }

  @Test
  void returnsEachMinimumOnce() {
    GlobalResult result = SEARCH.solve(BRANIN, 0, 0);

    assertThat(result.localSolves()).isGreaterThan(3);
    assertThat(result.minima().stream().mapToDouble(s -> s.x()[0]).sorted().toArray())
        .containsExactly(new double[] {-PI, PI, 3 * PI}, within(1e-4));
  }

  @Test
  void givesTheSameResultOnAnyNumberOfThreads() {
    GlobalResult alone = SEARCH.withSeed(7).solve(SHUBERT, 0, 0);

    assertThat(SEARCH.withSeed(7).withThreads(2).solve(SHUBERT, 0, 0)).isEqualTo(alone);
    assertThat(SEARCH.withSeed(7).withThreads(5).solve(SHUBERT, 0, 0)).isEqualTo(alone);
    assertThat(SEARCH.withSeed(8).solve(SHUBERT, 0, 0)).isNotEqualTo(alone);
  }

  @Test
  void findsTheBestCornerOfASimplexWithRepairedTrialPoints() {
    Problem concave =
        Problem.minimize(6, x -> -IntStream.range(0, 6).mapToDouble(i -> (10 + i) * sq(x[i])).sum())
            .within(0, 1)
            .subjectToZero(x -> Arrays.stream(x).sum() - 1);
    GlobalSearch search =
        SEARCH.withRepair(
            x -> Vectors.plus(new double[6], 1 / (1e-12 + Arrays.stream(x).sum()), x));

    assertThat(Sqp.create().solve(concave, 1, 0, 0, 0, 0, 0).value()).isCloseTo(-10, within(1e-6));
    assertThat(search.solve(concave, 1, 0, 0, 0, 0, 0).best().value()).isCloseTo(-15, within(1e-6));
  }

  @Test
  void searchesWithoutBoundsAndWithinALimitOnSolves() {
    Problem wells = Problem.minimize(1, x -> sq(sq(x[0]) - 1) + x[0] / 4);

    assertThat(SEARCH.solve(wells, 1).best().x()[0]).isCloseTo(-1.03, within(0.01));
    assertThat(SEARCH.withMaxLocalSolves(3).solve(SHUBERT, 0, 0).localSolves()).isEqualTo(3);
  }

  @Test
  void saysSoWhenNothingIsFeasible() {
    GlobalResult result =
        SEARCH.withTrialPoints(50).solve(CAMEL.subjectToNonNegative(x -> x[0] - 4), 0, 0);

    assertThat(result.minima()).isEmpty();
    assertThat(result.best().status()).isEqualTo(Status.INFEASIBLE);
    assertThat(result.best().violation()).isCloseTo(1, within(1e-9));
  }

  @Test
  void passesOnAFunctionsException() {
    Problem broken =
        CAMEL.subjectToZero(
            x -> {
              throw new IllegalStateException("broken");
            });

    assertThatIllegalStateException()
        .isThrownBy(() -> SEARCH.withThreads(3).solve(broken, 0, 0))
        .withMessage("broken");
  }

  private static double waves(double x) {
    double sum = 0;
    for (int i = 1; i <= 5; i++) {
      sum += i * cos((i + 1) * x + i);
    }
    return sum;
  }

  private static double[] randomPoint(Problem problem, Random random) {
    return IntStream.range(0, problem.dimension())
        .mapToDouble(i -> random.nextDouble(problem.lower(i), problem.upper(i)))
        .toArray();
  }
}
