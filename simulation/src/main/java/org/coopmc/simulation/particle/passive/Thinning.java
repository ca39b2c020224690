package org.coopmc.simulation.particle.passive;

import java.util.Optional;
import java.util.function.Supplier;
import org.coopmc.numerics.Interrupts;
import org.coopmc.simulation.particle.passive.Events.Placed;
import org.coopmc.simulation.particle.scene.Ball;
import org.coopmc.simulation.particle.scene.BallGaussian;
import org.coopmc.simulation.particle.scene.Point;
import org.coopmc.simulation.particle.scene.Scene;
import org.coopmc.simulation.particle.scene.Schedule;
import org.coopmc.simulation.particle.scene.Sightings;
import org.coopmc.simulation.particle.scene.Transport;
import org.coopmc.simulation.random.RepeatedBinomial;
import org.coopmc.simulation.random.Variates;

/**
 * Draws only the molecules that are seen, a batch at a time.
 *
 * <p>Each molecule becomes a candidate for at most one event (sample, sphere), with that event's
 * probability, and takes a position in the sphere. If it is dropped whenever the path to there was
 * seen earlier, what is left has the law of the first visit. Later visits follow from that one,
 * since the path has no memory.
 */
final class Thinning implements Transport {
  private final Scene scene;
  private final Schedule schedule;
  private final Receivers receivers;
  private final Events events;
  private final RepeatedBinomial candidates;
  private final BallGaussian gaussian = new BallGaussian();
  private final Point source;
  private final Point flow;
  private final int[] placedCells = new int[MoleculeList.BATCH];
  private final Molecule[] pool = MoleculeList.newPool();
  private final MoleculeList molecules = new MoleculeList(pool);
  private final MoleculeList unplaced = new MoleculeList(pool);
  private final EarlierVisits earlier;
  private final LaterVisits later;

  private Thinning(Scene scene, Receivers receivers, VisitBounds bounds, Events events) {
    this.scene = scene;
    this.receivers = receivers;
    this.events = events;
    schedule = scene.schedule();
    source = new Point(scene.source());
    flow = new Point(scene.medium().flow());
    candidates = new RepeatedBinomial(events.total());
    earlier = new EarlierVisits(scene, receivers, bounds, pool);
    later = new LaterVisits(scene, receivers, bounds);
  }

  /**
   * Builds the tables, and supplies transports unless the events' probabilities sum to 1 or more.
   */
  static Optional<Supplier<Transport>> prepare(Scene scene, Receivers receivers) {
    VisitBounds bounds = new VisitBounds(scene, receivers);
    Events events = new Events(scene, receivers, bounds);
    return events.total() < 1
        ? Optional.of(() -> new Thinning(scene, receivers, bounds, events))
        : Optional.empty();
  }

  @Override
  public void release(long released, int symbol, Variates random, Sightings seen) {
    int batch = seen.byMolecule() ? 1 : MoleculeList.BATCH;
    for (long left = candidates.draw(released, random); left > 0; left -= batch) {
      Interrupts.check();
      int placed = events.draw((int) Math.min(left, batch), symbol, random, seen, placedCells);
      if (placed > 0) {
        pickSamples(placed, symbol, random);
        place(random);
        earlier.dropSeen(molecules, random);
        later.count(molecules, symbol, random, seen);
      }
      seen.endMolecule();
    }
  }

  private void pickSamples(int placed, int symbol, Variates random) {
    int last = schedule.last(symbol);
    molecules.drain();
    for (int n = 0; n < placed; n++) {
      Placed cell = events.placedCell(placedCells[n]);
      Molecule molecule = pool[n];
      molecule.proposedSphere = cell.sphere();
      molecule.proposedSample = cell.run().pick(random);
      molecule.level = cell.levels() * random.uniform();
      if (events.confirms(cell, molecule.proposedSample, random)) {
        molecules.addIf(molecule, Flags.atMost(molecule.proposedSample, last));
      }
    }
  }

  /**
   * Draws each position from the Gaussian within the sphere, and keeps it if the sphere owns it.
   */
  private void place(Variates random) {
    unplaced.drain();
    for (int n = 0; n < molecules.size(); n++) {
      Molecule molecule = molecules.get(n);
      Ball ball = receivers.ball(molecule.proposedSphere);
      double time = schedule.time(molecule.proposedSample);
      molecule.mean.set(source);
      molecule.mean.add(flow, time);
      molecule.variance = scene.variance(time);
      if (ball.isSmall(molecule.variance)) {
        // The envelope is the density at the ball's nearest point.
        double gap = Math.max(0, ball.gap(molecule.mean));
        molecule.scale = 1;
        molecule.offset = -gap * gap * (0.5 / molecule.variance);
        unplaced.addIf(molecule, 1);
      } else {
        gaussian.draw(molecule.proposal, ball, molecule.mean, molecule.variance, random);
      }
    }
    while (unplaced.size() > 0) {
      for (int n = 0, size = unplaced.drain(); n < size; n++) {
        Molecule molecule = unplaced.get(n);
        unplaced.addIf(molecule, 1 - molecule.propose(receivers, random));
      }
    }
    for (int n = 0, size = molecules.drain(); n < size; n++) {
      Molecule molecule = molecules.get(n);
      molecule.moveToProposal();
      molecules.addIf(molecule, receivers.owns(molecule.sphere, molecule.position));
    }
  }
}
