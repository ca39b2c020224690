package org.coopmc.simulation.particle.passive;

import org.coopmc.simulation.particle.passive.VisitBound.Piece;
import org.coopmc.simulation.particle.scene.Point;
import org.coopmc.simulation.particle.scene.Scene;
import org.coopmc.simulation.particle.scene.Schedule;
import org.coopmc.simulation.particle.scene.Sightings;
import org.coopmc.simulation.random.Variates;

/**
 * Counts the sightings that follow a known one. Not thread-safe.
 *
 * <p>A single later visit is proposed, with a {@link VisitBound} as its density, and kept with the
 * ratio of the true density to the bound. If it is kept only when the bridge to it is unseen, it
 * has the law of the next visit. Where the bound passes 1 the {@link Walker} takes over, as far as
 * the next pause in the sampling if the bound across that is small enough.
 */
final class LaterVisits {
  private final Scene scene;
  private final Schedule schedule;
  private final Receivers receivers;
  private final VisitBounds bounds;
  private final Walker walker;
  private final Point flow;
  private final double degradation;

  LaterVisits(Scene scene, Receivers receivers, VisitBounds bounds) {
    this.scene = scene;
    this.receivers = receivers;
    this.bounds = bounds;
    schedule = scene.schedule();
    walker = new Walker(scene, receivers);
    flow = new Point(scene.medium().flow());
    degradation = scene.medium().degradation();
  }

  /** Counts each molecule's known sighting and all its later ones, and so empties the list. */
  void count(MoleculeList molecules, int symbol, Variates random, Sightings seen) {
    while (molecules.size() > 0) {
      countKnown(molecules, seen);
      pickEvents(molecules, symbol, random, seen);
      test(molecules, random);
      advance(molecules, random);
    }
  }

  private void countKnown(MoleculeList molecules, Sightings seen) {
    for (int n = 0, size = molecules.drain(); n < size; n++) {
      Molecule molecule = molecules.get(n);
      receivers.countOwned(molecule.sphere, molecule.position, molecule.sample, seen);
      molecules.addIf(molecule, Flags.below(molecule.level, bounds.after(molecule.sphere).total()));
    }
  }

  private void pickEvents(MoleculeList molecules, int symbol, Variates random, Sightings seen) {
    int last = schedule.last(symbol);
    for (int n = 0, size = molecules.drain(); n < size; n++) {
      Molecule molecule = molecules.get(n);
      VisitBound bound = bounds.after(molecule.sphere);
      if (bound.total() > 1) {
        bound = bounds.acrossPause();
        molecule.sample =
            walker.countAfter(
                molecule.position, molecule.sample, bound.total() <= 1, symbol, random, seen);
        if (molecule.sample == last || molecule.level >= bound.total()) {
          continue;
        }
      }
      Piece piece = bound.pick(random);
      molecule.proposedSample = molecule.sample + piece.steps().pick(random);
      molecule.proposedSphere = piece.spheres().pickByVolume(random);
      molecule.scale = piece.precision();
      molecules.addIf(molecule, Flags.atMost(molecule.proposedSample, last));
    }
  }

  private void test(MoleculeList molecules, Variates random) {
    for (int n = 0; n < molecules.size(); n++) {
      Molecule molecule = molecules.get(n);
      double elapsed = schedule.until(schedule.time(molecule.sample), molecule.proposedSample);
      molecule.mean.set(molecule.position);
      molecule.mean.add(flow, elapsed);
      molecule.aim(scene.variance(elapsed), degradation * elapsed);
    }
    molecules.keepAccepted(receivers, random);
  }

  private void advance(MoleculeList molecules, Variates random) {
    for (int n = 0, size = molecules.drain(); n < size; n++) {
      Molecule molecule = molecules.get(n);
      if (!walker.seenBetween(
          molecule.position, molecule.sample, molecule.proposal, molecule.proposedSample, random)) {
        molecule.moveToProposal();
        molecule.level = random.uniform();
        molecules.addIf(molecule, 1);
      }
    }
  }
}
