package org.coopmc.simulation.particle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The events (sample, sphere) at which a released molecule may be seen, and their probabilities.
 * Late samples differ little from their neighbours, so they are kept as runs, each weighed by its
 * largest probability. Immutable.
 */
final class Events {
  private static final int FINENESS = 64;

  /** The bounds on earlier visits are tables themselves, so many runs share each. */
  private static final int BOUND_FINENESS = 3;

  /**
   * A run of samples in one sphere.
   *
   * @param ceiling the largest probability in the run
   * @param floor the smallest, as a fraction of the ceiling
   * @param earlier a bound on the sightings before any sample of the run
   * @param involved the chance that a candidate needs a position: that its sphere overlaps another,
   *     or that an earlier or a later visit is proposed
   */
  record Cell(
      int sphere, Run run, double ceiling, double floor, VisitBound earlier, double involved) {}

  private final Hop hop;
  private final Cell[] cells;
  private final AliasTable table;
  private final double total;

  Events(Hop hop, Receivers receivers, VisitBound later) {
    this.hop = hop;
    List<Cell> possible = new ArrayList<>();
    for (Run group : new Run(1, hop.schedule().last(0)).split(BOUND_FINENESS)) {
      VisitBound earlier = VisitBound.earlier(hop, receivers, group);
      double proposed = 1 - Math.max(0, 1 - earlier.total()) * Math.max(0, 1 - later.total());
      for (Run run : group.split(FINENESS)) {
        for (int sphere = 0; sphere < receivers.size(); sphere++) {
          possible.add(
              cell(sphere, run, earlier, receivers.overlapsAnother(sphere) ? 1 : proposed));
        }
      }
    }
    possible.removeIf(cell -> cell.ceiling() == 0);
    cells = possible.toArray(Cell[]::new);
    double[] weights = possible.stream().mapToDouble(c -> c.run().length() * c.ceiling()).toArray();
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
  double fraction(Cell cell, int sample) {
    return cell.floor() == 1 ? 1 : probability(cell.sphere(), sample) / cell.ceiling();
  }

  private Cell cell(int sphere, Run run, VisitBound earlier, double involved) {
    Cancellation.check();
    double smallest = 1;
    double largest = 0;
    for (int sample = run.first(); sample <= run.last(); sample++) {
      double probability = probability(sphere, sample);
      smallest = Math.min(smallest, probability);
      largest = Math.max(largest, probability);
    }
    return new Cell(sphere, run, largest, smallest / largest, earlier, involved);
  }

  private double probability(int sphere, int sample) {
    return hop.medium()
        .observationProbability(
            hop.source(), hop.spheres().get(sphere), hop.schedule().time(sample));
  }
}
