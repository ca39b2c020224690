package org.coopmc.simulation.importance;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.coopmc.numerics.Logs;
import org.coopmc.simulation.frames.Decider;
import org.coopmc.simulation.frames.FrameState;
import org.coopmc.simulation.importance.hops.CellCount;
import org.coopmc.simulation.importance.hops.CellLaw;
import org.coopmc.simulation.importance.hops.HopSampler;

/**
 * A frame that is drawn from a {@link Mixture}, again and again. Not thread-safe.
 *
 * <p>A frame with errors has just one first error. So a draw that aims at a position scores only if
 * the first error is there, and then scores all the frame's errors: those that the first one breeds
 * need no tilt of their own. Its weight is by the whole mixture, whichever component drew it.
 */
public final class TiltedFrame {
  private final TiltableLink link;
  private final List<Component> components;
  private final double[] shares;

  /** By component, in the order of its θ. */
  private final CellLaw.Tilt[][] tilts;

  private final FrameState frame;
  private final Decider decider;
  private final List<HopSampler> samplers;
  private final List<CellCount> cells;
  private final int[] contexts;
  private final int symbols;
  private final double[] sent;
  private final double[] terms = new double[Component.TILTS];
  private int position;

  TiltedFrame(TiltableLink link, List<Component> components, CellLaw.Tilt[][] tilts) {
    this.link = link;
    this.components = components;
    this.tilts = tilts;
    shares = components.stream().mapToDouble(Component::share).toArray();
    frame = link.newFrame();
    decider = link.newDecider();
    symbols = link.channel().symbols();
    samplers = link.hops().stream().map(hop -> hop.samplers().get()).toList();
    cells = link.laws().stream().map(law -> new CellCount(law, symbols)).toList();
    contexts = new int[cells.size()];
    sent = new double[symbols];
  }

  /** Returns its score, whose mean over draws is the error rate. */
  public double score() {
    int first = Arrays.mismatch(frame.bits, frame.decisions);
    if (first != position) {
      return 0;
    }
    double logRatio = Double.NEGATIVE_INFINITY;
    for (int c = 0; c < shares.length; c++) {
      logRatio = Logs.add(logRatio, logRatio(components.get(c), tilts[c]));
    }
    double correction = 1;
    for (CellCount cell : cells) {
      correction *= cell.correction();
    }
    return correction * Math.exp(-logRatio) * frame.errors() / symbols;
  }

  /** Returns the position at which it was meant to fail. */
  public int position() {
    return position;
  }

  /** Returns its bits, which must not be changed. */
  public boolean[] bits() {
    return frame.bits;
  }

  public CellCount cell(int cell) {
    return cells.get(cell);
  }

  /** Returns a cell's {@linkplain TiltableLink#CONTEXTS context}. */
  public int context(int cell) {
    return contexts[cell];
  }

  void draw(UniformRandomProvider random) {
    int picked = pick(shares, 0, shares.length, random);
    Component component = components.get(picked);
    double[] groups = component.groups();
    position = link.positions().pick(pick(groups, 0, groups.length, random), random);
    for (int j = 0; j < symbols && !link.hasGivenBits(); j++) {
      frame.bits[j] = random.nextDouble() < chanceOfOne(component, j);
    }
    for (int hop = 0; hop < samplers.size(); hop++) {
      double[] released = link.releases(hop, frame, symbols, sent);
      for (int cell = link.firstCell(hop); cell < link.firstCell(hop + 1); cell++) {
        int interval = position + link.laws().get(cell).cell().offset();
        contexts[cell] = TiltableLink.context(hop, frame, interval, symbols);
        int first = Component.index(cell, Math.max(0, contexts[cell]));
        int tilt = pick(component.chances(), first, first + Component.TILTS, random);
        cells.get(cell).begin(position, tilts[picked][tilt], component.focuses()[tilt]);
      }
      List<CellCount> own = cells.subList(link.firstCell(hop), link.firstCell(hop + 1));
      samplers.get(hop).draw(released, own, random, link.counts(hop, frame));
    }
    decider.decide(frame, 0, symbols);
  }

  /** Returns the logarithm of a component's chance of this draw, over the frame's true chance. */
  private double logRatio(Component component, CellLaw.Tilt[] own) {
    int group = link.positions().group(position);
    double ratio = component.share() * component.groups()[group] / link.positions().size(group);
    double sum = Math.log(ratio) + (link.hasGivenBits() ? 0 : logRatioOfBits(component));
    for (int cell = 0; cell < contexts.length && sum > Double.NEGATIVE_INFINITY; cell++) {
      if (contexts[cell] != TiltableLink.OUTSIDE) {
        sum +=
            logRatioOfCell(cells.get(cell), component, own, Component.index(cell, contexts[cell]));
      }
    }
    return sum;
  }

  private double logRatioOfBits(Component component) {
    double p1 = link.channel().p1();
    int start = position - Component.BITS_BEFORE;
    double sum = 0;
    for (int j = Math.max(0, start); j < Math.min(symbols, start + Component.BITS); j++) {
      double chance = chanceOfOne(component, j);
      if (chance != p1) {
        sum += Math.log(frame.bits[j] ? chance / p1 : (1 - chance) / (1 - p1));
      }
    }
    return sum;
  }

  private double logRatioOfCell(
      CellCount cell, Component component, CellLaw.Tilt[] own, int first) {
    double largest = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < terms.length; i++) {
      terms[i] = cell.logRatio(own[first + i]);
      largest = Math.max(largest, terms[i]);
    }
    double sum = 0;
    for (int i = 0; i < terms.length; i++) {
      double narrowing = component.focuses()[first + i].weight(cell.molecules());
      sum += component.chances()[first + i] * narrowing * Math.exp(terms[i] - largest);
    }
    return largest + Math.log(sum);
  }

  private double chanceOfOne(Component component, int symbol) {
    int index = symbol - position + Component.BITS_BEFORE;
    return index >= 0 && index < Component.BITS ? component.ones()[index] : link.channel().p1();
  }

  /** Draws an index from one up to another, whose chances add up to 1. */
  private static int pick(double[] chances, int from, int to, UniformRandomProvider random) {
    double level = random.nextDouble();
    int index = from;
    while (index < to - 1 && level >= chances[index]) {
      level -= chances[index++];
    }
    return index;
  }
}
