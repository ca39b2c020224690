package org.coopmc.simulation.particle;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.coopmc.numerics.Interrupts;

/**
 * The events (sample, sphere) at which a released molecule may be seen, and their probabilities.
 * Late samples differ little from their neighbours, so they are kept as runs, each weighed by its
 * largest probability. Immutable.
 *
 * <p>A candidate has a level, uniform in [0, 1). It is rejected if that is above its event's share
 * of the run's weight, and the lowest levels propose other visits. Between the two it is a lone
 * sighting, wherever in the sphere it lies. Most are, and those of an interval share one cell.
 */
final class Events {
  private static final int FINENESS = 64;

  /** The bounds on earlier visits are tables themselves, so many runs share each. */
  private static final int BOUND_FINENESS = 3;

  /** A kind of candidate. */
  sealed interface Cell {}

  /** Candidates that are counted once, and need no position. */
  record Lone(int sphere, int lag) implements Cell {}

  /**
   * The other candidates for a run of samples in one sphere.
   *
   * @param ceiling the largest probability in the run
   * @param loneFrom the lowest level of the lone sightings
   * @param loneShare how far their levels extend
   * @param earlier a bound on the sightings before any sample of the run
   */
  record Open(
      int sphere, Run run, double ceiling, double loneFrom, double loneShare, VisitBound earlier)
      implements Cell {
    /** Draws a level, given that it is not that of a lone sighting. */
    double level(Variates random) {
      double level = random.uniform() * (1 - loneShare);
      return level < loneFrom ? level : level + loneShare;
    }
  }

  private final Scene hop;
  private final Cell[] cells;
  private final AliasTable table;
  private final double total;

  Events(Scene hop, Receivers receivers, VisitBound later) {
    this.hop = hop;
    Map<Cell, Double> weighted = new LinkedHashMap<>();
    for (Run group : new Run(1, hop.schedule().last(0)).split(BOUND_FINENESS)) {
      VisitBound earlier = VisitBound.earlier(hop, receivers, group);
      double proposed = 1 - Math.max(0, 1 - earlier.total()) * Math.max(0, 1 - later.total());
      for (Run run : group.split(FINENESS)) {
        for (int sphere = 0; sphere < receivers.size(); sphere++) {
          add(weighted, sphere, run, earlier, receivers.overlapsAnother(sphere) ? 1 : proposed);
        }
      }
    }
    weighted.values().removeIf(weight -> weight == 0);
    cells = weighted.keySet().toArray(Cell[]::new);
    double[] weights = weighted.values().stream().mapToDouble(Double::doubleValue).toArray();
    table = new AliasTable(weights);
    total = Arrays.stream(weights).sum();
  }

  /** Returns the sum of the weights: a little over a molecule's expected sightings in a frame. */
  double total() {
    return total;
  }

  /** Returns a cell in proportion to its weight. The total must be above zero. */
  Cell pick(Variates random) {
    return cells[table.pick(random.bits())];
  }

  /** Returns an event's probability, as a fraction of its cell's ceiling. */
  double fraction(Open cell, int sample) {
    return cell.run().length() == 1 ? 1 : probability(cell.sphere(), sample) / cell.ceiling();
  }

  private void add(
      Map<Cell, Double> weighted, int sphere, Run run, VisitBound earlier, double loneFrom) {
    Interrupts.check();
    double floor = 1;
    double ceiling = 0;
    for (int sample = run.first(); sample <= run.last(); sample++) {
      double probability = probability(sphere, sample);
      floor = Math.min(floor, probability);
      ceiling = Math.max(ceiling, probability);
    }
    int lag = hop.schedule().lag(run.first());
    boolean oneInterval = lag == hop.schedule().lag(run.last());
    double loneShare = oneInterval && floor > 0 ? Math.max(0, floor / ceiling - loneFrom) : 0;
    double weight = run.length() * ceiling;
    weighted.merge(new Lone(sphere, lag), weight * loneShare, Double::sum);
    weighted.put(
        new Open(sphere, run, ceiling, loneFrom, loneShare, earlier), weight * (1 - loneShare));
  }

  private double probability(int sphere, int sample) {
    return hop.medium()
        .observationProbability(
            hop.source(), hop.spheres().get(sphere), hop.schedule().time(sample));
  }
}
