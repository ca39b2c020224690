package org.coopmc.simulation.importance.pilot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.coopmc.numerics.Interrupts;
import org.coopmc.simulation.importance.TiltableLink;
import org.coopmc.simulation.importance.pilot.SketchMoves.Move;

/**
 * Finds how a detector comes to mistake one bit value, knowing nothing but its decisions.
 *
 * <p>With all depths spread several times too wide, failures are common. The spread is then
 * narrowed to the truth in stages. At each, a population of failing sketches is reweighed,
 * resampled and moved, as in a sequential Monte Carlo sampler. It ends as a sample of the failures
 * in their true proportions. Resampling may lose a way to fail, so some scouts go through the same
 * stages without it, and each ends in whichever way it began. A way that needs a long run of equal
 * bits is seldom reached one bit at a time, so more scouts keep such a past until the end.
 */
final class FailureSearch {
  /** The population, for each unit of {@link TiltableLink#variety}. */
  private static final int SIZE = 200;

  /** There is a scout for every so many of the population. */
  private static final int PER_SCOUT = 4;

  /** The moves that each sketch tries at each stage. */
  private static final List<Move> SWEEP =
      List.of(
          Move.SCALE,
          Move.NEAR_BITS,
          Move.TURN,
          Move.SWAP_RELAYS,
          Move.FAR_BITS,
          Move.SWAP_HOPS,
          Move.SCALE,
          Move.ORDINARY_CELLS,
          Move.NEAR_BITS,
          Move.SWAP_CELLS,
          Move.POSITION,
          Move.SCALE,
          Move.FEW_CELLS,
          Move.NEAR_BITS,
          Move.ALL_CELLS,
          Move.SCALE,
          Move.OTHER_INTERVALS);

  /** The same, without the moves that change bits. */
  private static final List<Move> SAME_BITS =
      SWEEP.stream().filter(move -> move != Move.NEAR_BITS && move != Move.FAR_BITS).toList();

  /** How many times the final population is moved and recorded. */
  private static final int RECORDINGS = 5;

  /** The share of the population that a stage's weights leave effective. */
  private static final double EFFECTIVE = 0.6;

  /** The first spread is one at which a sketch in so many fails. */
  private static final int COMMON = 60;

  private static final int TRIES = 600;
  private static final double WIDENING = 1.25;

  /** Failures that need a wider spread are too rare for a double. */
  private static final double WIDEST = 30;

  /**
   * What a search found.
   *
   * @param logChance the logarithm of a rough chance that a position has the bit and fails
   * @param typical failures in their true proportions; none if it found none
   * @param scouted for each party of scouts, the failures that it ended in
   */
  record Findings(double logChance, List<Failure> typical, List<List<Failure>> scouted) {
    static final Findings NOTHING = new Findings(Double.NEGATIVE_INFINITY, List.of(), List.of());
  }

  private final SketchedFrame frame;
  private final SketchMoves moves;
  private final UniformRandomProvider random;
  private final int cells;
  private final int size;
  private double spread = 1;
  private double logChance;

  FailureSearch(
      TiltableLink link, List<DepthTable> tables, boolean bit, UniformRandomProvider random) {
    this.random = random;
    frame = new SketchedFrame(link, tables);
    moves = new SketchMoves(link, bit, random);
    cells = tables.size();
    size = SIZE * link.variety();
  }

  Findings run() {
    Sketch[] population = moves.chanceOfBit() > 0 ? begin() : new Sketch[0];
    if (population.length == 0) {
      return Findings.NOTHING;
    }
    Sketch[] scouts = Arrays.copyOf(population, Math.min(size / PER_SCOUT, population.length));
    Sketch[] extremes = afterRuns(size / PER_SCOUT);
    while (spread > 1) {
      population = narrow(population);
      move(population, SWEEP);
      move(scouts, SWEEP);
      move(extremes, SAME_BITS);
    }
    return new Findings(logChance, record(population), List.of(record(scouts), record(extremes)));
  }

  /** Widens the spread until failures are common, and returns some. */
  private Sketch[] begin() {
    int failed = 0;
    int most = 0;
    for (double wider = 1; wider < WIDEST && failed * COMMON < TRIES; wider *= WIDENING) {
      failed = 0;
      for (int i = 0; i < TRIES; i++) {
        failed += fails(moves.draw(wider)) ? 1 : 0;
      }
      // Failures may never be common, if those before the position take over.
      if (failed > 1.5 * most || failed * COMMON >= TRIES) {
        most = failed;
        spread = wider;
      }
    }
    List<Sketch> failing = new ArrayList<>();
    int tries = 0;
    for (; most > 0 && failing.size() < size && tries < COMMON * size / 2; tries++) {
      Sketch sketch = moves.draw(spread);
      if (fails(sketch)) {
        failing.add(sketch);
      }
    }
    logChance = Math.log(moves.chanceOfBit() * failing.size() / Math.max(1, tries));
    return failing.toArray(Sketch[]::new);
  }

  /** Returns up to so many failures at the present spread, each after only ones or only zeros. */
  private Sketch[] afterRuns(int wanted) {
    List<Sketch> failing = new ArrayList<>();
    for (boolean bit : new boolean[] {true, false}) {
      Stream.generate(() -> moves.drawAfterRun(bit, spread))
          .limit((long) COMMON * wanted / 2)
          .filter(this::fails)
          .limit(wanted / 2)
          .forEach(failing::add);
    }
    return failing.toArray(Sketch[]::new);
  }

  /** Narrows the spread as far as the weights allow, and resamples systematically by them. */
  private Sketch[] narrow(Sketch[] population) {
    double[] energies = Arrays.stream(population).mapToDouble(Sketch::energy).toArray();
    double least = Arrays.stream(energies).min().orElseThrow();
    double precision = 1 / (spread * spread);
    double whole = 1 - precision;
    double step = Math.min(whole, precision);
    double[] weights = weights(energies, least, step);
    while (Weights.effective(weights) < EFFECTIVE * weights.length) {
      step *= 0.9;
      weights = weights(energies, least, step);
    }
    double total = Arrays.stream(weights).sum();
    logChance +=
        Math.log(total / weights.length) - step * least + cells * Math.log1p(step / precision) / 2;
    spread = step == whole ? 1 : 1 / Math.sqrt(precision + step);

    Sketch[] next = new Sketch[size];
    double level = random.nextDouble() * total / size;
    int parent = 0;
    for (int i = 0; i < size; i++) {
      while (parent < weights.length - 1 && level >= weights[parent]) {
        level -= weights[parent++];
      }
      next[i] = population[parent];
      level += total / size;
    }
    return next;
  }

  private static double[] weights(double[] energies, double least, double step) {
    return Arrays.stream(energies).map(energy -> Math.exp(step * (least - energy))).toArray();
  }

  private void move(Sketch[] sketches, List<Move> sweep) {
    for (int i = 0; i < sketches.length; i++) {
      for (Move move : sweep) {
        Sketch moved = moves.move(move, sketches[i], spread);
        if (!moved.sameAs(sketches[i]) && fails(moved)) {
          sketches[i] = moved;
        }
      }
    }
  }

  private List<Failure> record(Sketch[] sketches) {
    List<Failure> failures = new ArrayList<>();
    for (int round = 0; round < RECORDINGS; round++) {
      move(sketches, SWEEP);
      Arrays.stream(sketches).map(frame::failure).forEach(failures::add);
    }
    return failures;
  }

  private boolean fails(Sketch sketch) {
    Interrupts.check();
    return frame.fails(sketch);
  }
}
