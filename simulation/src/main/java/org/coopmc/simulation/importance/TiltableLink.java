package org.coopmc.simulation.importance;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.coopmc.channel.Channel;
import org.coopmc.channel.Hop;
import org.coopmc.detectors.Detector;
import org.coopmc.detectors.MoleculeTypes;
import org.coopmc.detectors.SampleDetector;
import org.coopmc.simulation.Trial;
import org.coopmc.simulation.frames.Decider;
import org.coopmc.simulation.frames.FramePlan;
import org.coopmc.simulation.frames.FrameState;
import org.coopmc.simulation.importance.hops.CellLaw;
import org.coopmc.simulation.importance.hops.TiltableHop;

/**
 * One trial's link, with the cells of all its hops. Hop 0 is the first, and hop k + 1 is relay k's.
 * Cells are numbered through the hops in that order. Immutable.
 */
public final class TiltableLink {
  /** A cell's context is its interval's bit, plus 2 if it reports a relay's decision of "one". */
  public static final int CONTEXTS = 4;

  /** Stands for the context of a cell that lies outside the frame. */
  public static final int OUTSIDE = -1;

  /** A relay's mistake, or a wrong guess at its decision, hurts mostly the next few symbols. */
  private static final TiltableHop.Reach RELAYED = new TiltableHop.Reach(false, 3, 0);

  private static final TiltableHop.Reach COUNTS = new TiltableHop.Reach(false, 2, 0);

  /** A detector that sees the whole frame can be misled by later samples too. */
  private static final TiltableHop.Reach SAMPLES = new TiltableHop.Reach(true, 1, 3);

  /** With random bits, positions further than half of this from both ends differ little. */
  private static final int MOST_GROUPS = 33;

  private final FramePlan plan;
  private final int trial;
  private final TiltableHop.Reach reach;
  private final List<TiltableHop> hops = new ArrayList<>();
  private final List<CellLaw> laws = new ArrayList<>();
  private final int[] firstCells;
  private final boolean[] givenBits;
  private final PositionGroups positions;

  /** Prepares a trial of a plan, whose engine is the particle or the Poisson one. */
  public TiltableLink(FramePlan plan, int trial) {
    this.plan = plan;
    this.trial = trial;
    Channel channel = plan.channel();
    Detector detector = plan.trials().get(trial).detector();
    reach = detector instanceof SampleDetector ? SAMPLES : channel.isDirect() ? COUNTS : RELAYED;
    int relays = channel.relays();
    add(channel.firstHop(), IntStream.range(0, relays).mapToDouble(channel::relayNoise).toArray());
    // Noise in a shared molecule type is the sum of an equal Poisson part for each relay.
    double noise = channel.fusionNoise() * detector.moleculeTypes().counts(relays) / relays;
    channel.hops().stream().skip(1).forEach(hop -> add(hop, noise));
    firstCells = new int[hops.size() + 1];
    for (int hop = 0; hop < hops.size(); hop++) {
      firstCells[hop + 1] = firstCells[hop] + hops.get(hop).laws().size();
    }
    givenBits = plan.bits();
    int symbols = channel.symbols();
    positions =
        new PositionGroups(symbols, hasGivenBits() ? symbols : Math.min(symbols, MOST_GROUPS));
  }

  FramePlan plan() {
    return plan;
  }

  int trial() {
    return trial;
  }

  public Channel channel() {
    return plan.channel();
  }

  public TiltableHop.Reach reach() {
    return reach;
  }

  public List<TiltableHop> hops() {
    return hops;
  }

  /** Returns the law of each cell. */
  public List<CellLaw> laws() {
    return laws;
  }

  /** Returns the number of a hop's first cell; after the last hop, the number of cells. */
  public int firstCell(int hop) {
    return firstCells[hop];
  }

  /** Returns the threshold with which the design compares a hop's count by itself, or else 0. */
  public long threshold(int hop, int receiver) {
    Trial own = plan.trials().get(trial);
    Detector detector = own.detector();
    if (hop == 0) {
      return detector.usesRelayThresholds() ? own.design().relayThresholds()[receiver] : 0;
    }
    int relays = channel().relays();
    boolean alone = detector.moleculeTypes().counts(relays) == relays;
    return alone && detector.usesFusionThreshold() ? own.design().fusionThreshold() : 0;
  }

  /** Tells whether the detector meets a cell's count only in a sum with other receivers' counts. */
  public boolean isSummed(int cell) {
    Detector detector = plan.trials().get(trial).detector();
    boolean alone =
        cell < firstCell(1)
            ? detector.usesRelayThresholds()
            : detector.moleculeTypes() == MoleculeTypes.PER_RELAY;
    return channel().relays() > 1 && !alone;
  }

  /**
   * Returns a factor from 1 to 5 for the pilot's effort. It grows with the relays if they have
   * thresholds, since each subset of them is then a way to fail.
   */
  public int variety() {
    int relays = channel().relays();
    return relays == 1 || threshold(0, 0) == 0 ? 1 : Math.min(5, Math.max(2, relays - 1));
  }

  public PositionGroups positions() {
    return positions;
  }

  public boolean hasGivenBits() {
    return givenBits.length > 0;
  }

  /** Returns a new frame, which holds the given bits if there are any. */
  public FrameState newFrame() {
    FrameState frame = new FrameState(channel());
    System.arraycopy(givenBits, 0, frame.bits, 0, givenBits.length);
    return frame;
  }

  /** Returns a new decider. The counts of the hops include all noise, so it need draw none. */
  public Decider newDecider() {
    return plan.decider(trial);
  }

  /**
   * Returns, by symbol, the molecules released into a hop in the first so many symbols of a frame.
   * Hops must be taken in order, since the relays respond when theirs begin.
   *
   * @param spare where the transmitter's are written
   */
  public double[] releases(int hop, FrameState frame, int symbols, double[] spare) {
    if (hop == 0) {
      for (int j = 0; j < symbols; j++) {
        spare[j] = frame.bits[j] ? (double) channel().molecules() : 0;
      }
      return spare;
    }
    if (hop == 1) {
      plan.relays(trial).respond(frame, symbols);
    }
    return frame.released[hop - 1];
  }

  /** Returns the rows of a frame that hold a hop's counts, one for each of its receivers. */
  public long[][] counts(int hop, FrameState frame) {
    if (hop > 0) {
      return new long[][] {frame.arrived[hop - 1]};
    }
    return reach.bySample() ? frame.samples() : frame.relayCounts;
  }

  /** Returns the context of a hop's cells in an interval, once the hop's releases are known. */
  public static int context(int hop, FrameState frame, int interval, int symbols) {
    if (interval < 0 || interval >= symbols) {
      return OUTSIDE;
    }
    int decision = hop == 0 ? 0 : (int) (frame.relayDecisions[interval] >>> (hop - 1)) & 1;
    return (frame.bits[interval] ? 1 : 0) + 2 * decision;
  }

  private void add(Hop hop, double... noise) {
    TiltableHop tiltable =
        plan.engine().releasesWholeMolecules()
            ? TiltableHop.ofParticles(hop, noise, reach)
            : TiltableHop.ofCounts(hop, noise, reach);
    hops.add(tiltable);
    laws.addAll(tiltable.laws());
  }
}
