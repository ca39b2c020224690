package org.coopmc.analysis.ratios;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.coopmc.analysis.counts.Floor;
import org.coopmc.analysis.counts.MassBand;
import org.coopmc.analysis.counts.PoissonCount;
import org.coopmc.numerics.PoissonTails;

class RatioLatticeTest {
  private static final double LOSS = 0.0025;

  /** Random relays, from weak and noisy to all but certain, with any prior and either rule. */
  @Property(tries = 300, seed = "1")
  void theBoundHoldsAgainstEnumeration(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 4) int n) {
    SplittableRandom random = new SplittableRandom(seed);
    RatioLaw[] terms = terms(random, n);
    double p1 = random.nextBoolean() ? 0.5 : random.nextDouble(0.02, 0.98);
    double threshold = random.nextBoolean() ? 0 : Math.log((1 - p1) / p1);
    RatioSum.Errors exact = new RatioEnumeration(threshold).errors(terms, n, 0);
    double error = p1 * exact.miss() + (1 - p1) * exact.falseAlarm();

    RatioSum.Errors lattice = new BoundedLattice(n, threshold, p1, LOSS, true).errors(terms, n, 0);
    double estimate = p1 * lattice.miss() + (1 - p1) * lattice.falseAlarm();
    double bound = lattice.latticeBound();
    assertThat(Math.abs(estimate - error)).isLessThanOrEqualTo(bound);
    assertThat(bound).isLessThan((p1 == 0.5 || threshold != 0 ? 0.05 : 1) * error);
  }

  @Property(tries = 100, seed = "2")
  void twoHalvesHaveTheTailsOfAllTheTerms(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 5) int n) {
    SplittableRandom random = new SplittableRandom(seed);
    RatioLaw[] terms = terms(random, n);
    double threshold = random.nextDouble(-2, 2);
    RatioSum.Errors plain = new RatioEnumeration(threshold).errors(terms, n, 0);
    RatioSum.Errors halved = new RatioEnumeration(threshold).errors(RatioHalves.of(terms, n), 2, 0);

    assertThat(halved.miss()).isCloseTo(plain.miss(), within(1e-10 * plain.miss()));
    assertThat(halved.falseAlarm())
        .isCloseTo(plain.falseAlarm(), within(1e-10 * plain.falseAlarm()));
  }

  /** Receivers whose signals the detector misjudges, with errors from 0.3 down to 1e-15. */
  @Property(tries = 60, seed = "3")
  void aTiltedLatticeNeedsNoTrueRatios(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    RatioLaw[] terms = new RatioLaw[4];
    for (int k = 0; k < terms.length; k++) {
      double background = Math.exp(random.nextDouble(1, 4));
      double signal = Math.sqrt(background) * random.nextDouble(0.3, 8);
      terms[k] = new RatioLaw();
      MassBand onZero = new PoissonCount(background).masses(new Floor(3));
      MassBand onOne = new PoissonCount(background + signal).masses(new Floor(3));
      CountRatios.ofReceiver(
          onZero, onOne, background, signal * random.nextDouble(0.7, 1.3), terms[k]);
    }
    double threshold = random.nextDouble(-2, 2);
    RatioSum.Errors exact = new RatioEnumeration(threshold).errors(RatioHalves.of(terms, 4), 2, 0);
    RatioSum.Errors lattice = new TiltedLattice(threshold, 0.5, 1e-4).errors(terms, 4, 0);
    assertThat(lattice.miss()).isCloseTo(exact.miss(), within(0.003 * exact.miss()));
    assertThat(lattice.falseAlarm())
        .isCloseTo(exact.falseAlarm(), within(0.003 * exact.falseAlarm()));
  }

  private static RatioLaw[] terms(SplittableRandom random, int count) {
    RatioLaw[] terms = new RatioLaw[count];
    for (int k = 0; k < count; k++) {
      double scale = Math.exp(random.nextDouble(-1, 3));
      long threshold = 1 + Math.round(7 * scale);
      double quiet = scale * random.nextDouble(5);
      PoissonTails onZero = new PoissonTails();
      PoissonTails onOne = new PoissonTails();
      onZero.set(threshold, quiet);
      onOne.set(threshold, quiet + scale * random.nextDouble(4, 14));
      double signal = Math.exp(random.nextDouble(-2, 4));
      terms[k] = new RatioLaw();
      RelayRatios.list(onZero, onOne, signal * random.nextDouble(2), signal, 1e-6, terms[k]);
    }
    return terms;
  }
}
