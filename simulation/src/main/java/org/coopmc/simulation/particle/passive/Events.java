package org.coopmc.simulation.particle.passive;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.coopmc.numerics.Interrupts;
import org.coopmc.simulation.particle.scene.SampleLaw;
import org.coopmc.simulation.particle.scene.Scene;
import org.coopmc.simulation.particle.scene.Sightings;
import org.coopmc.simulation.random.AliasTable;
import org.coopmc.simulation.random.Variates;

/**
 * The events (sample, sphere) at which a released molecule may be seen, as a table of the kinds of
 * candidate. Immutable.
 *
 * <p>Late samples differ little from their neighbours, so they are kept as runs. The least
 * probability in a run is certain, and a candidate for the rest must first be checked.
 *
 * <p>A candidate has a level, uniform in [0, 1), and only the lowest levels propose other visits.
 * Above them it is a lone sighting, wherever in the sphere it lies. Most are, and those of an
 * interval share one cell.
 */
final class Events implements SampleLaw {
  private static final int FINENESS = 64;

  /** Candidates that are counted once, and need no position. */
  private record Lone(int sphere, int lag) {}

  /**
   * Candidates that need a position, for a run of samples in one sphere.
   *
   * @param levels their levels are uniform below this
   * @param floor the least probability in the run
   * @param excess how far the largest lies above that; 0 for the candidates that are certain
   */
  record Placed(int sphere, SampleRange run, double levels, double floor, double excess) {}

  /** The runs that make up a cell of lone sightings. */
  private record LoneRuns(List<SampleRange> runs, AliasTable table) {
    LoneRuns(Map<SampleRange, Double> weighted) {
      this(List.copyOf(weighted.keySet()), new AliasTable(weights(weighted)));
    }
  }

  private final Scene scene;

  /** The cells are numbered from 0: first these, and then the lone ones. */
  private final Placed[] placedCells;

  /** By cell. A placed cell has a lag past every frame's end. */
  private final int[] loneSpheres;

  private final int[] loneLags;
  private final AliasTable table;
  private final double total;
  private final Map<Lone, LoneRuns> loneRuns = new LinkedHashMap<>();

  Events(Scene scene, Receivers receivers, VisitBounds bounds) {
    this.scene = scene;
    Map<Placed, Double> weighted = new LinkedHashMap<>();
    Map<Lone, Map<SampleRange, Double>> lone = new LinkedHashMap<>();
    for (int sphere = 0; sphere < receivers.size(); sphere++) {
      Interrupts.check();
      for (SampleRange part : SampleRange.octaveParts(scene.schedule().last(0))) {
        double noneBefore = Math.max(0, 1 - bounds.before(sphere, part.first()).total());
        double noneAfter = Math.max(0, 1 - bounds.after(sphere).total());
        double alone = receivers.overlapsAnother(sphere) ? 0 : noneBefore * noneAfter;
        for (SampleRange run : part.split(FINENESS)) {
          add(sphere, run, alone, weighted, lone);
        }
      }
    }
    weighted.values().removeIf(weight -> weight == 0);
    placedCells = weighted.keySet().toArray(Placed[]::new);
    double[] weights = Arrays.copyOf(weights(weighted), placedCells.length + lone.size());
    loneSpheres = new int[weights.length];
    loneLags = new int[weights.length];
    Arrays.fill(loneLags, scene.schedule().symbols());
    int cell = placedCells.length;
    for (Map.Entry<Lone, Map<SampleRange, Double>> entry : lone.entrySet()) {
      loneRuns.put(entry.getKey(), new LoneRuns(entry.getValue()));
      loneSpheres[cell] = entry.getKey().sphere();
      loneLags[cell] = entry.getKey().lag();
      weights[cell++] = Arrays.stream(weights(entry.getValue())).sum();
    }
    table = new AliasTable(weights);
    total = Arrays.stream(weights).sum();
  }

  /** Returns the sum of the weights: a little over a molecule's expected sightings in a frame. */
  double total() {
    return total;
  }

  /**
   * Draws the cells of some candidates. It counts the lone sightings that fall within the frame.
   *
   * @param others filled with the cells of the candidates that need a position
   * @return how many those are
   */
  int draw(int candidates, int symbol, Variates random, Sightings seen, int[] others) {
    int lastLag = scene.schedule().symbols() - symbol - 1;
    int count = 0;
    for (int n = 0; n < candidates; n++) {
      int cell = table.pick(random.bits());
      int counted = Flags.atMost(loneLags[cell], lastLag);
      seen.addToInterval(loneSpheres[cell], counted * loneLags[cell], counted, this);
      others[count] = cell;
      count += Flags.atMost(cell + 1, placedCells.length);
    }
    return count;
  }

  Placed placedCell(int cell) {
    return placedCells[cell];
  }

  /** Tells whether a candidate stands, given the probability of its own sample. */
  boolean confirms(Placed cell, int sample, Variates random) {
    return cell.excess() == 0
        || cell.floor() + random.uniform() * cell.excess()
            < scene.probability(cell.sphere(), sample);
  }

  @Override
  public void spread(int sphere, int lag, long count, Variates random, Sightings seen) {
    for (long i = 0; i < count; i++) {
      LoneRuns lone = Objects.requireNonNull(loneRuns.get(new Lone(sphere, lag)));
      seen.add(sphere, lone.runs().get(lone.table().pick(random.bits())).pick(random), 1);
    }
  }

  private void add(
      int sphere,
      SampleRange run,
      double alone,
      Map<Placed, Double> weighted,
      Map<Lone, Map<SampleRange, Double>> lone) {
    ProbabilityRange range = ProbabilityRange.of(scene, sphere, run);
    double floor = range.floor();
    int lag = scene.schedule().lag(run.first());
    double loneShare = lag == scene.schedule().lag(run.last()) ? alone : 0;
    double certain = run.length() * floor;
    if (certain * loneShare > 0) {
      lone.computeIfAbsent(new Lone(sphere, lag), cell -> new LinkedHashMap<>())
          .put(run, certain * loneShare);
    }
    weighted.put(new Placed(sphere, run, 1 - loneShare, floor, 0), certain * (1 - loneShare));
    double excess = range.ceiling() - floor;
    if (excess > 0) {
      weighted.put(new Placed(sphere, run, 1, floor, excess), run.length() * excess);
    }
  }

  private static double[] weights(Map<?, Double> weighted) {
    return weighted.values().stream().mapToDouble(Double::doubleValue).toArray();
  }
}
