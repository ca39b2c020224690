package org.coopmc.detectors;

/** The description that the built-in detectors of a direct link have in common. */
abstract class StandardDirectDetector extends StandardDetector implements DirectDetector {
  private static final long serialVersionUID = 1;

  StandardDirectDetector(String name, Criterion criterion) {
    super(name, Relaying.AMPLIFY, MoleculeTypes.PER_RELAY, criterion);
  }
}
