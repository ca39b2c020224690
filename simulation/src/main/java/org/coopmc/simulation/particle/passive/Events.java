package org.coopmc.simulation.particle.passive;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.coopmc.numerics.Interrupts;
import org.coopmc.simulation.particle.scene.SampleLaw;
import org.coopmc.simulation.particle.scene.Scene;
import org.coopmc.simulation.particle.scene.Sightings;
import org.coopmc.simulation.random.AliasTable;
import org.coopmc.simulation.random.Variates;

/**
 * The events (sample, sphere) at which a released molecule may be seen, and their probabilities.
 * Late samples differ little from their neighbours, so they are kept as runs, each weighed by its
 * largest probability. Immutable.
 *
 * <p>A candidate has a level, uniform in [0, 1). It is rejected if that is above its event's share
 * of the run's weight, and the lowest levels propose other visits. Between the two it is a lone
 * sighting, wherever in the sphere it lies. Most are, and those of an interval share one cell.
 */
final class Events implements SampleLaw {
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
      int sphere,
      SampleRange run,
      double ceiling,
      double loneFrom,
      double loneShare,
      VisitBound earlier)
      implements Cell {
    /** Draws a level, given that it is not that of a lone sighting. */
    double level(Variates random) {
      double level = random.uniform() * (1 - loneShare);
      return level < loneFrom ? level : level + loneShare;
    }
  }

  private final Scene scene;
  private final Cell[] cells;
  private final AliasTable table;
  private final double total;

  /** The runs that make up each cell of lone sightings, by sphere and lag. */
  private final LoneRuns[][] loneRuns;

  private record LoneRuns(List<SampleRange> runs, AliasTable table) {}

  Events(Scene scene, Receivers receivers, VisitBound later) {
    this.scene = scene;
    Map<Cell, Double> weighted = new LinkedHashMap<>();
    for (SampleRange group : new SampleRange(1, scene.schedule().last(0)).split(BOUND_FINENESS)) {
      VisitBound earlier = VisitBound.earlier(scene, receivers, group);
      double proposed = 1 - Math.max(0, 1 - earlier.total()) * Math.max(0, 1 - later.total());
      for (SampleRange run : group.split(FINENESS)) {
        for (int sphere = 0; sphere < receivers.size(); sphere++) {
          add(weighted, sphere, run, earlier, receivers.overlapsAnother(sphere) ? 1 : proposed);
        }
      }
    }
    loneRuns = groupLoneRuns(weighted.keySet(), receivers.size());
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

  @Override
  public void spread(int sphere, int lag, long count, Variates random, Sightings seen) {
    LoneRuns lone = loneRuns[sphere][lag];
    for (long i = 0; i < count; i++) {
      seen.add(sphere, lone.runs().get(lone.table().pick(random.bits())).pick(random), 1);
    }
  }

  private LoneRuns[][] groupLoneRuns(Set<Cell> all, int spheres) {
    LoneRuns[][] grouped = new LoneRuns[spheres][2 * FINENESS];
    all.stream()
        .filter(cell -> cell instanceof Open open && open.loneShare() > 0)
        .map(Open.class::cast)
        .collect(
            Collectors.groupingBy(
                open -> new Lone(open.sphere(), scene.schedule().lag(open.run().first()))))
        .forEach(
            (lone, parts) ->
                grouped[lone.sphere()][lone.lag()] =
                    new LoneRuns(
                        parts.stream().map(Open::run).toList(),
                        new AliasTable(
                            parts.stream()
                                .mapToDouble(
                                    open -> open.run().length() * open.ceiling() * open.loneShare())
                                .toArray())));
    return grouped;
  }

  /** Returns an event's probability, as a fraction of its cell's ceiling. */
  double fraction(Open cell, int sample) {
    return cell.run().length() == 1 ? 1 : probability(cell.sphere(), sample) / cell.ceiling();
  }

  private void add(
      Map<Cell, Double> weighted,
      int sphere,
      SampleRange run,
      VisitBound earlier,
      double loneFrom) {
    Interrupts.check();
    double floor = 1;
    double ceiling = 0;
    for (int sample = run.first(); sample <= run.last(); sample++) {
      double probability = probability(sphere, sample);
      floor = Math.min(floor, probability);
      ceiling = Math.max(ceiling, probability);
    }
    int lag = scene.schedule().lag(run.first());
    boolean oneInterval = lag == scene.schedule().lag(run.last());
    double loneShare = oneInterval && floor > 0 ? Math.max(0, floor / ceiling - loneFrom) : 0;
    double weight = run.length() * ceiling;
    weighted.merge(new Lone(sphere, lag), weight * loneShare, Double::sum);
    weighted.put(
        new Open(sphere, run, ceiling, loneFrom, loneShare, earlier), weight * (1 - loneShare));
  }

  private double probability(int sphere, int sample) {
    return scene
        .medium()
        .observationProbability(
            scene.source(), scene.spheres().get(sphere), scene.schedule().time(sample));
  }
}
