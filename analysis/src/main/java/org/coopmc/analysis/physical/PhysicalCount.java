package org.coopmc.analysis.physical;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.LongConsumer;
import org.coopmc.analysis.counts.Count;
import org.coopmc.analysis.counts.Floor;
import org.coopmc.analysis.counts.MassBand;
import org.coopmc.numerics.Interrupts;
import org.coopmc.numerics.Tails;

/**
 * Poisson noise plus some releases. Thread-safe; what it computes for a floor is kept.
 *
 * <p>The releases that have a {@link JumpSeries} are taken together, and the others are convolved
 * in one by one. A count with many masses has its tails from {@link TailInversion}.
 */
final class PhysicalCount implements Count {
  /** The relative accuracy of {@link #smallTails}, at the least. */
  private static final double TAIL_TOLERANCE = 1e-6;

  /** The first floor of {@link #smallTails} suits tails down to 1e-8. */
  private static final Floor FIRST_FLOOR = Floor.losingAtMost(TAIL_TOLERANCE * 1e-8);

  /** Past this variance a count's masses are many, and seldom begin at 0. */
  private static final double SMALL_VARIANCE = 200;

  /** Below this floor, masses are so many that inversion is the quicker for any count. */
  private static final Floor DEEP = Floor.losingAtMost(1e-40);

  /** A count's releases at one floor: the series of some, with the noise, and the others. */
  record Parts(JumpSeries series, List<ReleaseLaw> others) {}

  private final LongConsumer grown;
  private final Map<Long, Tails> smallTails = new ConcurrentHashMap<>(1);
  private final double noise;
  private final List<ReleaseLaw> releases;
  private final double variance;
  private final int longestJump;
  private final PerFloor<Parts> parts = new PerFloor<>();
  private final PerFloor<Optional<SeriesTails>> seriesTails = new PerFloor<>();
  private final PerFloor<MassBand> masses = new PerFloor<>();

  /**
   * Creates the count.
   *
   * @param releases the smallest first, which keeps the convolutions short
   * @param grown is told of the memory that the count takes, in doubles
   */
  PhysicalCount(double noise, List<ReleaseLaw> releases, LongConsumer grown) {
    this.grown = grown;
    this.noise = noise;
    this.releases = releases;
    double sum = noise;
    int longest = 1;
    for (ReleaseLaw release : releases) {
      sum += release.variance();
      longest = Math.max(longest, release.sightings().length - 1);
    }
    variance = sum;
    longestJump = longest;
  }

  /** Returns the variance above which tails are quicker by inversion than from the masses. */
  static double wideVariance(int longestJump) {
    return 500 + 400.0 * longestJump;
  }

  Parts parts(Floor floor) {
    return parts.at(floor, this::split);
  }

  @Override
  public MassBand masses(Floor floor) {
    return masses.at(floor, this::computeMasses);
  }

  @Override
  public Tails tails(long threshold, Floor floor) {
    if (threshold > 0 && (variance > wideVariance(longestJump) || floor.isBelow(DEEP))) {
      Optional<Tails> inverted =
          new TailInversion(parts(floor), longestJump, threshold).tails(floor.value());
      if (inverted.isPresent()) {
        return inverted.get();
      }
    }
    return masses(floor).tails(threshold);
  }

  /** Returns the tails with the smaller accurate relative to itself, until it underflows. */
  Tails smallTails(long threshold) {
    return smallTails.computeIfAbsent(threshold, this::computeSmallTails);
  }

  /**
   * Does the same for the sum with an independent count, from the masses that both keep; nothing if
   * either is too large for that.
   */
  Optional<Tails> smallTailsWith(PhysicalCount other, long threshold) {
    return other.variance > SMALL_VARIANCE ? Optional.empty() : bySeries(other::masses, threshold);
  }

  private Tails computeSmallTails(long threshold) {
    grown.accept(12);
    return bySeries(floor -> MassBand.ZERO, threshold).orElseGet(() -> byMasses(threshold));
  }

  private Optional<Tails> bySeries(Function<Floor, MassBand> other, long threshold) {
    for (Floor floor = FIRST_FLOOR; SeriesTails.reaches(threshold); ) {
      Optional<SeriesTails> own = seriesTails.at(floor, this::newSeriesTails);
      if (own.isEmpty() || other.apply(floor).first() > 0) {
        break;
      }
      // The floor takes nothing from the lower tail.
      Tails tails = own.get().plus(other.apply(floor), (int) threshold);
      Floor needed = floor.neededFor(tails.atLeast(), TAIL_TOLERANCE);
      if (!needed.isBelow(floor)) {
        return Optional.of(tails);
      }
      floor = needed;
    }
    return Optional.empty();
  }

  private Tails byMasses(long threshold) {
    for (Floor floor = FIRST_FLOOR; ; ) {
      Tails tails = tails(threshold, floor);
      Floor needed = floor.neededFor(Math.min(tails.atLeast(), tails.below()), TAIL_TOLERANCE);
      if (!needed.isBelow(floor)) {
        return tails;
      }
      floor = needed;
    }
  }

  private Optional<SeriesTails> newSeriesTails(Floor floor) {
    Parts own = parts(floor);
    grown.accept(SeriesTails.USUAL_SIZE);
    return own.others.isEmpty() ? SeriesTails.of(own.series, floor.value()) : Optional.empty();
  }

  private Parts split(Floor floor) {
    List<JumpSeries> series = new ArrayList<>(releases.size());
    List<ReleaseLaw> others = new ArrayList<>();
    for (ReleaseLaw release : releases) {
      Optional<JumpSeries> own = release.series(floor);
      if (own.isPresent()) {
        series.add(own.get());
      } else {
        others.add(release);
      }
    }
    JumpSeries sum = JumpSeries.sum(noise, series);
    grown.accept(sum.length() + releases.size());
    return new Parts(sum, List.copyOf(others));
  }

  private MassBand computeMasses(Floor floor) {
    MassBand sum = parts(floor).series().masses(floor.value());
    for (ReleaseLaw release : parts(floor).others()) {
      Interrupts.check();
      sum = sum.plus(release.masses(floor), floor.value());
    }
    grown.accept(sum.size());
    return sum;
  }
}
