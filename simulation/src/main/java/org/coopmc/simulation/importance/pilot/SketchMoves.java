package org.coopmc.simulation.importance.pilot;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.coopmc.simulation.importance.TiltableLink;
import org.coopmc.simulation.random.Variates;

/**
 * Draws sketches that have one bit at their position, with depths spread wider than they truly are,
 * and changes them by moves that are reversible under that law. Keeping a move just if the sketch
 * still fails is then a Markov chain on the failures. Not thread-safe.
 */
final class SketchMoves {
  /** The kinds of move. */
  enum Move {
    POSITION,
    FAR_BITS,
    NEAR_BITS,
    OTHER_INTERVALS,
    ORDINARY_CELLS,
    FEW_CELLS,
    ALL_CELLS,
    SCALE,
    SWAP_RELAYS,
    SWAP_HOPS,
    SWAP_CELLS,
    TURN
  }

  /** Depths within this many standard deviations seldom matter, so many can change at once. */
  private static final double ORDINARY = 1.8;

  private final TiltableLink link;
  private final boolean bit;
  private final Variates random;
  private final int[] positions;
  private final int middle;
  private final int cells;

  /** By relay, its cells in both hops. */
  private final int[][] cellsByRelay;

  SketchMoves(TiltableLink link, boolean bit, UniformRandomProvider generator) {
    this.link = link;
    this.bit = bit;
    random = new Variates(generator);
    boolean[] given = link.newFrame().bits;
    int symbols = link.positions().groups();
    positions =
        IntStream.range(0, symbols).filter(j -> !link.hasGivenBits() || given[j] == bit).toArray();
    middle = symbols - 1;
    cells = link.laws().size();
    cellsByRelay =
        IntStream.range(0, link.channel().relays()).mapToObj(this::cellsOf).toArray(int[][]::new);
  }

  /** Returns the true chance that a position has this bit. */
  double chanceOfBit() {
    if (link.hasGivenBits()) {
      return (double) positions.length / link.positions().groups();
    }
    return bit ? link.channel().p1() : 1 - link.channel().p1();
  }

  /** Draws a sketch whose depths have a standard deviation. */
  Sketch draw(double spread) {
    boolean[] bits = new boolean[2 * middle + 1];
    for (int i = 0; i < bits.length; i++) {
      bits[i] = i == middle ? bit : drawBit();
    }
    double[] depths = new double[cells];
    for (int i = 0; i < cells; i++) {
      depths[i] = spread * random.normal();
    }
    return new Sketch(drawPosition(), bits, depths);
  }

  /** Draws a sketch in which all the bits before the position are the same. */
  Sketch drawAfterRun(boolean past, double spread) {
    Sketch sketch = draw(spread);
    Arrays.fill(sketch.bits(), 0, middle, past);
    return sketch;
  }

  /** Returns a proposal, or the same sketch if the move was refused on the spot. */
  Sketch move(Move move, Sketch sketch, double spread) {
    int position = sketch.position();
    boolean[] bits = sketch.bits().clone();
    double[] depths = sketch.depths().clone();
    switch (move) {
      case POSITION -> position = drawPosition();
      case FAR_BITS -> redrawBits(bits, 1 + random.below(12), middle);
      case NEAR_BITS -> {
        int distance = 1 + random.below(1 + random.below(10));
        redrawBits(bits, distance, distance + random.below(2));
      }
      case OTHER_INTERVALS -> {
        int nearest = 1 + random.below(2);
        shake(depths, spread, 1, i -> Math.abs(link.laws().get(i).cell().offset()) >= nearest);
      }
      case ORDINARY_CELLS -> shakeOrdinary(depths, spread);
      case FEW_CELLS -> shake(depths, spread, 1, i -> random.below(cells) < 3);
      case ALL_CELLS -> shake(depths, spread, 0.1 + 0.3 * random.uniform(), i -> true);
      case SCALE -> {
        if (!scale(depths, sketch.energy() / (spread * spread))) {
          return sketch;
        }
      }
      case SWAP_RELAYS -> swapRelays(depths);
      case SWAP_HOPS -> swapHops(depths);
      case SWAP_CELLS -> turn(depths, Math.PI * (random.below(2) - 0.5));
      case TURN -> turn(depths, 0.4 * random.normal());
    }
    return new Sketch(position, bits, depths);
  }

  /** Redraws the bits whose distance from the position is in a range. */
  private void redrawBits(boolean[] bits, int nearest, int furthest) {
    for (int distance = nearest; distance <= Math.min(furthest, middle); distance++) {
      bits[middle - distance] = drawBit();
      bits[middle + distance] = drawBit();
    }
  }

  /** Gives some depths a step of an autoregression; with a fresh part of 1 they are drawn anew. */
  private void shake(double[] depths, double spread, double fresh, IntPredicate which) {
    double kept = Math.sqrt(1 - fresh * fresh);
    for (int i = 0; i < cells; i++) {
      if (which.test(i)) {
        depths[i] = kept * depths[i] + fresh * spread * random.normal();
      }
    }
  }

  /** Redraws about half of the ordinary depths, but keeps a new one only if it is ordinary too. */
  private void shakeOrdinary(double[] depths, double spread) {
    for (int i = 0; i < cells; i++) {
      if (Math.abs(depths[i]) < ORDINARY * spread && random.below(2) == 0) {
        double depth = random.normal();
        depths[i] = Math.abs(depth) < ORDINARY ? depth * spread : depths[i];
      }
    }
  }

  /**
   * Scales all the depths by a Metropolis step, and tells whether it was taken. A rare failure only
   * just fails, so this takes up the slack that a better pattern of bits has made.
   *
   * @param energy the sketch's, with its depths measured in standard deviations
   */
  private boolean scale(double[] depths, double energy) {
    double logFactor = random.normal() * 0.02 * Math.pow(8, random.uniform());
    double factor = Math.exp(logFactor);
    Arrays.setAll(depths, i -> factor * depths[i]);
    return random.survives(energy * (factor * factor - 1) - cells * logFactor);
  }

  /** Lets two relays trade their luck, which leads from one failing subset to another. */
  private void swapRelays(double[] depths) {
    int[] one = cellsByRelay[random.below(cellsByRelay.length)];
    int[] other = cellsByRelay[random.below(cellsByRelay.length)];
    for (int i = 0; i < one.length; i++) {
      swap(depths, one[i], other[i]);
    }
  }

  /** Lets a relay's two hops trade their luck, which turns its mistake into a faded report. */
  private void swapHops(double[] depths) {
    int[] own = cellsByRelay[random.below(cellsByRelay.length)];
    int half = link.channel().isDirect() ? 0 : own.length / 2;
    for (int i = 0; i < half; i++) {
      swap(depths, own[i], own[half + i]);
    }
  }

  private static void swap(double[] depths, int one, int other) {
    double depth = depths[one];
    depths[one] = depths[other];
    depths[other] = depth;
  }

  /**
   * Rotates two depths about each other, which passes bad luck from one cell to another without
   * making it any rarer. The first is picked by its square and the second evenly, so a pair's
   * chance is by the sum of their squares, which the rotation keeps.
   */
  private void turn(double[] depths, double angle) {
    double level = random.uniform() * Arrays.stream(depths).map(d -> d * d).sum();
    int one = 0;
    while (one < cells - 1 && level >= depths[one] * depths[one]) {
      level -= depths[one] * depths[one];
      one++;
    }
    int other = random.below(cells);
    if (other != one) {
      double first = depths[one];
      depths[one] = Math.cos(angle) * first + Math.sin(angle) * depths[other];
      depths[other] = Math.cos(angle) * depths[other] - Math.sin(angle) * first;
    }
  }

  private int[] cellsOf(int relay) {
    IntStream heard =
        IntStream.range(0, link.firstCell(1))
            .filter(i -> link.laws().get(i).cell().receiver() == relay);
    return link.channel().isDirect()
        ? heard.toArray()
        : IntStream.concat(
                heard, IntStream.range(link.firstCell(relay + 1), link.firstCell(relay + 2)))
            .toArray();
  }

  private boolean drawBit() {
    return random.uniform() < link.channel().p1();
  }

  private int drawPosition() {
    return positions[random.below(positions.length)];
  }
}
