package org.coopmc.simulation.particle.passive;

import java.util.function.Supplier;
import org.coopmc.simulation.particle.scene.Point;
import org.coopmc.simulation.particle.scene.Scene;
import org.coopmc.simulation.particle.scene.SightingSink;
import org.coopmc.simulation.random.Variates;

/** Draws the later sightings of single molecules whose positions are given. Not thread-safe. */
public final class Follower {
  private final Molecule[] pool = {new Molecule(0)};
  private final MoleculeList molecules = new MoleculeList(pool);
  private final LaterVisits later;

  private Follower(LaterVisits later) {
    this.later = later;
  }

  /** Builds a hop's tables, and supplies a follower for each thread. */
  public static Supplier<Follower> prepare(Scene scene) {
    Receivers receivers = new Receivers(scene);
    VisitBounds bounds = new VisitBounds(scene, receivers);
    return () -> new Follower(new LaterVisits(scene, receivers, bounds));
  }

  /** Reports the sightings after a sample, of a molecule that is then at a point of a sphere. */
  public void follow(
      Point position, int sphere, int sample, int symbol, Variates random, SightingSink seen) {
    Molecule molecule = pool[0];
    molecule.position.set(position);
    molecule.sphere = sphere;
    molecule.sample = sample;
    molecule.symbol = symbol;
    molecule.level = random.uniform();
    molecules.drain();
    molecules.addIf(molecule, 1);
    later.countAfter(molecules, random, seen);
  }
}
