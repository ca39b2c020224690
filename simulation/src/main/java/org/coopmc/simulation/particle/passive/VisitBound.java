package org.coopmc.simulation.particle.passive;

import java.util.Arrays;
import java.util.List;
import org.coopmc.simulation.random.AliasTable;
import org.coopmc.simulation.random.Variates;

/**
 * Bounds, sample by sample, the expected sightings of a molecule whose position is known at some
 * other sample. Immutable.
 *
 * @see VisitBounds
 */
final class VisitBound {
  /**
   * The bound on a run of samples at some of the spheres.
   *
   * @param steps how many samples they lie from the known position, or else from the release
   * @param height the bound at each sample, summed over those spheres
   * @param precision the reciprocal of the variance at which a Gaussian's peak would give that
   *     height
   */
  record Piece(
      SampleRange steps,
      boolean fromRelease,
      SphereGroup spheres,
      double height,
      double precision) {
    Piece(SampleRange steps, boolean fromRelease, SphereGroup spheres, double height) {
      this(steps, fromRelease, spheres, height, spheres.precisionFor(height));
    }
  }

  private final Piece[] pieces;
  private final AliasTable table;
  private final double total;

  VisitBound(List<Piece> list) {
    pieces = list.stream().filter(piece -> piece.height() > 0).toArray(Piece[]::new);
    double[] weights = new double[pieces.length];
    Arrays.setAll(weights, i -> pieces[i].steps().length() * pieces[i].height());
    table = new AliasTable(weights);
    total = Arrays.stream(weights).sum();
  }

  /** Returns the bound summed over the samples and spheres. */
  double total() {
    return total;
  }

  List<Piece> pieces() {
    return List.of(pieces);
  }

  /** Returns a piece in proportion to its share of the total, which must be above zero. */
  Piece pick(Variates random) {
    return pieces[table.pick(random.bits())];
  }
}
