package org.coopmc.analysis.physical;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.coopmc.analysis.counts.Floor;
import org.coopmc.analysis.counts.MassBand;

/**
 * What one release adds to a count: the sum of what each of its molecules adds, independently.
 * Thread-safe; what it computes for a floor is kept.
 */
final class ReleaseLaw {
  /** At index n, the chance that one molecule adds n. */
  private final double[] sightings;

  /** A fraction is a molecule released with that chance, or in a series a fractional power. */
  private final double molecules;

  private final double variance;
  private final Function<Floor, Optional<JumpSeries>> findSeries;
  private final PerFloor<Optional<JumpSeries>> series = new PerFloor<>();
  private final PerFloor<MassBand> masses = new PerFloor<>();

  ReleaseLaw(double[] sightings, double molecules) {
    this(sightings, molecules, floor -> SeriesExpansion.of(sightings, molecules, floor.value()));
  }

  private ReleaseLaw(
      double[] sightings, double molecules, Function<Floor, Optional<JumpSeries>> findSeries) {
    this.sightings = sightings;
    this.molecules = molecules;
    double mean = 0;
    double square = 0;
    for (int n = 1; n < sightings.length; n++) {
      mean += n * sightings[n];
      square += (double) n * n * sightings[n];
    }
    variance = molecules * Math.max(0, square - mean * mean);
    this.findSeries = findSeries;
  }

  /** Returns the same release at each lag. */
  static ReleaseLaw[] byLag(double[][] sightings, double molecules) {
    return Arrays.stream(sightings)
        .map(law -> new ReleaseLaw(law, molecules))
        .toArray(ReleaseLaw[]::new);
  }

  /** Returns a release of a few more molecules, whose series is a multiple of this one's. */
  ReleaseLaw increasedTo(double more) {
    return molecules == 0 || more > 2 * molecules
        ? new ReleaseLaw(sightings, more)
        : new ReleaseLaw(
            sightings, more, floor -> series(floor).map(own -> own.times(more / molecules)));
  }

  double[] sightings() {
    return sightings;
  }

  double molecules() {
    return molecules;
  }

  double variance() {
    return variance;
  }

  /** Returns its series, unless its molecules are too few or too likely to be counted. */
  Optional<JumpSeries> series(Floor floor) {
    return series.at(floor, findSeries);
  }

  MassBand masses(Floor floor) {
    return masses.at(floor, this::computeMasses);
  }

  private MassBand computeMasses(Floor floor) {
    long whole = (long) molecules;
    double fraction = molecules - (double) whole;
    MassBand sum;
    if (sightings.length == 2) {
      sum = binomial(whole, floor.value());
    } else if (series(floor).isPresent()) {
      return series(floor).get().masses(floor.value());
    } else {
      sum = oneMolecule(floor).times(whole, floor.value());
    }
    if (fraction == 0) {
      return sum;
    }
    List<MassBand> nearest = List.of(sum, sum.plus(oneMolecule(floor), floor.value()));
    return MassBand.mixture(nearest, new double[] {1 - fraction, fraction}, floor.value());
  }

  private MassBand oneMolecule(Floor floor) {
    return MassBand.of(0, sightings, floor.value() / (1 + molecules));
  }

  private MassBand binomial(long trials, double floor) {
    double odds = sightings[1] / sightings[0];
    long mode = Math.min(trials, (long) ((double) (trials + 1) * sightings[1]));
    return MassBand.fromMode(mode, n -> (double) (trials - n) / (double) (n + 1) * odds, floor);
  }
}
