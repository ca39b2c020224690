package org.coopmc.simulation.particle.passive;

import java.util.ArrayList;
import java.util.List;
import org.coopmc.channel.Sphere;
import org.coopmc.simulation.particle.scene.Scene;
import org.coopmc.simulation.particle.scene.Schedule;

/**
 * Bounds, sample by sample, the expected sightings of a molecule that is known to be in a sphere at
 * some other sample, wherever in the spheres it then is. Immutable.
 */
final class VisitBound {
  private static final int FINENESS = 8;

  /** Half of a span, with room for rounding. */
  private static final double HALF = 0.5 + 1e-9;

  /**
   * The bound on a run of samples.
   *
   * @param steps how many samples they lie from the sighting, or else from the release
   * @param height the bound at each of them, summed over the spheres
   */
  record Piece(SampleRange steps, boolean fromRelease, double height) {}

  private final Piece[] pieces;
  private final double[] cumulative;
  private final double total;

  private VisitBound(List<Piece> list) {
    pieces = list.toArray(Piece[]::new);
    cumulative = new double[pieces.length];
    double sum = 0;
    for (int i = 0; i < pieces.length; i++) {
      sum += pieces[i].steps().length() * pieces[i].height();
      cumulative[i] = sum;
    }
    total = sum;
  }

  /** Returns the bound after a sighting: volume × peak density, which falls as time^(−3/2). */
  static VisitBound later(Scene scene, Receivers receivers) {
    Schedule schedule = scene.schedule();
    List<Piece> pieces = new ArrayList<>();
    for (SampleRange steps : new SampleRange(1, schedule.last(0) - 1).split(FINENESS)) {
      double variance = scene.variance(schedule.time(steps.first()));
      pieces.add(new Piece(steps, false, receivers.massBound(variance)));
    }
    return new VisitBound(pieces);
  }

  /**
   * Returns the bound before a sighting at any sample of a run.
   *
   * <p>The path is a bridge, whose variance grows from each end to the middle, so each half of the
   * time is counted from its own end. In the first half the mean is still some way from the
   * spheres, which lowers the bound further.
   */
  static VisitBound earlier(Scene scene, Receivers receivers, SampleRange sightings) {
    Schedule schedule = scene.schedule();
    double shortest = schedule.time(sightings.first());
    double longest = schedule.time(sightings.last());
    List<Piece> secondHalf = new ArrayList<>();
    List<Piece> firstHalf = new ArrayList<>();
    for (SampleRange steps : new SampleRange(1, sightings.last() - 1).split(FINENESS)) {
      double soonest = schedule.time(steps.first());
      if (soonest <= HALF * longest) {
        double narrowest = scene.bridgeVariance(soonest, Math.max(shortest, 2 * soonest));
        double latest = Math.min(schedule.time(steps.last()), longest / 2);
        double widest = scene.bridgeVariance(latest, longest);
        double gap = clearance(scene, Math.min(0.5, latest / shortest));
        double peak = receivers.massBound(narrowest);
        secondHalf.add(new Piece(steps, false, peak));
        firstHalf.add(new Piece(steps, true, peak * Math.exp(-gap * gap / (2 * widest))));
      }
    }
    secondHalf.addAll(firstHalf);
    return new VisitBound(secondHalf);
  }

  /** Returns the bound summed over the samples. */
  double total() {
    return total;
  }

  /** Returns the piece in which the running sum passes a level below the total. */
  Piece pieceAt(double level) {
    int i = 0;
    while (level >= cumulative[i]) {
      i++;
    }
    return pieces[i];
  }

  /** Bounds the gap to the spheres, from a fraction of the way to any point of them. */
  private static double clearance(Scene scene, double fraction) {
    double nearest = Double.POSITIVE_INFINITY;
    double farthest = 0;
    for (Sphere sphere : scene.spheres()) {
      double distance = scene.source().distance(sphere.centre());
      nearest = Math.min(nearest, distance - sphere.radius());
      farthest = Math.max(farthest, distance + sphere.radius());
    }
    return Math.max(0, nearest - fraction * farthest);
  }
}
