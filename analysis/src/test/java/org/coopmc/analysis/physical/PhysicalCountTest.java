package org.coopmc.analysis.physical;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.coopmc.analysis.counts.Floor;
import org.coopmc.analysis.counts.MassBand;
import org.coopmc.numerics.PoissonLaw;
import org.coopmc.numerics.Tails;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The series, the convolutions and the inversion, against adding one molecule at a time. */
class PhysicalCountTest {
  /** A count, and its law by the plainest method. */
  private static final class Example {
    final PhysicalCount count;
    final double[] law;

    Example(PhysicalCount count, double[] law) {
      this.count = count;
      this.law = law;
    }

    double sum(int from, int to) {
      double sum = 0;
      for (int n = from; n < to; n++) {
        sum += law[n];
      }
      return sum;
    }
  }

  @Property(tries = 80, seed = "1")
  void massesAndTailsAreRightToEveryFloor(@ForAll long seed) {
    Example example = draw(new SplittableRandom(seed));
    int end = example.law.length;
    for (int level = 0; level < Floor.LEVELS; level++) {
      Floor floor = new Floor(level);
      double lost = 1e3 * floor.value();
      MassBand band = example.count.masses(floor);
      for (int n = 0; n < end; n += 1 + n / 12) {
        check(band.mass(n), example.law[n], lost);
        Tails tails = example.count.tails(n, floor);
        check(tails.below(), example.sum(0, n), lost);
        check(tails.atLeast(), example.sum(n, end), lost);
      }
    }
  }

  @Property(tries = 80, seed = "2")
  void smallTailsKeepTheirRelativeAccuracy(@ForAll long seed) {
    Example example = draw(new SplittableRandom(seed));
    int end = example.law.length;
    for (int n = 0; n < end; n += 1 + n / 12) {
      Tails tails = example.count.smallTails(n);
      check(tails.below(), example.sum(0, n), 1e-290);
      check(tails.atLeast(), example.sum(n, end), 1e-290);
    }
  }

  @Test
  void smallTailsOfASumComeFromItsTwoParts() {
    SplittableRandom random = new SplittableRandom(3);
    int compared = 0;
    for (int pair = 0; pair < 60; pair++) {
      Example one = draw(random);
      Example other = draw(random);
      // Only the sum's law is of use here.
      Example sum = new Example(one.count, plus(one.law, other.law));
      for (int n = 0; n < 600; n += 1 + n / 6) {
        Optional<Tails> tails = one.count.smallTailsWith(other.count, n);
        if (tails.isPresent()) {
          check(tails.get().below(), sum.sum(0, n), 1e-290);
          check(tails.get().atLeast(), sum.sum(n, sum.law.length), 1e-290);
          compared++;
        }
      }
    }
    assertThat(compared).isGreaterThan(100);
  }

  @ParameterizedTest
  @CsvSource({
    "10000, 0.0042",
    "20000, 0.2",
    "1000000, 0.9",
    "1000000000, 0.0001",
    "1000000000, 0.45"
  })
  void aLargeAbsorbedCountIsBinomial(long molecules, double chance) {
    ReleaseLaw release = new ReleaseLaw(new double[] {1 - chance, chance}, (double) molecules);
    PhysicalCount count = new PhysicalCount(0, List.of(release), doubles -> {});
    double mean = (double) molecules * chance;
    for (double deviations : new double[] {-20, -9, -1, 0, 0.3, 4, 5.9, 9, 20}) {
      long n = Math.max(1, Math.round(mean + deviations * Math.sqrt(mean * (1 - chance))));
      double rest = (double) (molecules - n + 1);
      Tails tails = count.smallTails(n);
      check(tails.atLeast(), RegularizedBeta.value(chance, (double) n, rest), 0);
      check(tails.below(), RegularizedBeta.complement(chance, (double) n, rest), 0);
    }
  }

  private static void check(double actual, double expected, double lost) {
    // Written out, since a million calls of AssertJ would take seconds.
    if (!(Math.abs(actual - expected) <= 2e-6 * expected + lost)) {
      throw new AssertionError("expected " + expected + " to within " + lost + ": " + actual);
    }
  }

  /**
   * Few or many molecules, rarely or nearly always seen, at most once or mostly at every sample.
   */
  private static Example draw(SplittableRandom random) {
    double noise = random.nextBoolean() ? 0 : Math.exp(random.nextDouble(-4, 3));
    int samples = new int[] {1, 1, 3, 8}[random.nextInt(4)];
    int molecules = (int) Math.exp(random.nextDouble(Math.log(samples == 1 ? 3000 : 400)));
    double again = Math.exp(random.nextDouble(-3, 1.5));
    double[] law = new double[500];
    PoissonLaw.masses(noise, law, law.length);
    List<ReleaseLaw> releases = new ArrayList<>();
    for (int lags = random.nextInt(1, 3); lags > 0; lags--) {
      double seen = 0.97 * Math.exp(random.nextDouble(random.nextBoolean() ? -3 : -12, 0));
      double[] sightings = new double[samples + 1];
      Arrays.setAll(sightings, n -> n == 0 ? 0 : Math.pow(again, n));
      double total = Arrays.stream(sightings).sum();
      Arrays.setAll(sightings, n -> n == 0 ? 1 - seen : seen * sightings[n] / total);
      releases.add(new ReleaseLaw(sightings, molecules));
      for (int i = 0; i < molecules; i++) {
        law = plus(law, sightings);
      }
    }
    return new Example(new PhysicalCount(noise, releases, doubles -> {}), law);
  }

  private static double[] plus(double[] law, double[] molecule) {
    double[] sum = new double[law.length + molecule.length - 1];
    for (int i = 0; i < law.length; i++) {
      for (int n = 0; law[i] > 1e-307 && n < molecule.length; n++) {
        sum[i + n] += law[i] * molecule[n];
      }
    }
    return sum;
  }
}
