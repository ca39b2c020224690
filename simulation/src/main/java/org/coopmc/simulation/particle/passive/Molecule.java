package org.coopmc.simulation.particle.passive;

import org.coopmc.simulation.particle.scene.Ball;
import org.coopmc.simulation.particle.scene.Point;
import org.coopmc.simulation.random.Variates;

/** A candidate's state while its visits are sought. Each is used again, batch after batch. */
final class Molecule {
  /** Its place in its {@link MoleculeList#newPool pool}. */
  final int index;

  /** The latest visit that is known: where, in which sphere, and at which sample. */
  final Point position = new Point();

  int sphere;
  int sample;

  /** Uniform in [0, 1). The next search proposes a visit only if this is below its bound. */
  double level;

  /** The same for the visit that is proposed. */
  final Point proposal = new Point();

  int proposedSphere;
  int proposedSample;

  /** The mean of the Gaussian that the proposal is tested against. */
  final Point mean = new Point();

  /** A proposal is kept with the chance e^−(offset + distance²/2·variance) / scale. */
  double scale;

  double offset;
  double variance;

  /** For the search backwards: the earliest visit kept so far, and 1 if their number is odd. */
  final Point earlier = new Point();

  int earlierSphere;
  int earlierSample;
  int seenBefore;

  Molecule(int index) {
    this.index = index;
  }

  /**
   * Prepares to test a proposal against a Gaussian about the mean. On entry the scale is the
   * proposing piece's {@link VisitBound.Piece#precision}.
   *
   * @param decay the exponent of the chance of surviving until then
   */
  void aim(double gaussianVariance, double decay) {
    variance = gaussianVariance;
    offset = decay;
    double ratio = variance * scale;
    scale = ratio * Math.sqrt(ratio);
  }

  /** Proposes a uniform point of the proposed sphere. Returns 1 if it is kept, and 0 if not. */
  int propose(Receivers receivers, Variates random) {
    Ball ball = receivers.ball(proposedSphere);
    proposal.setUniform(ball.centre(), ball.radius(), random);
    return Flags.belowExp(
        random.uniform() * scale, offset + proposal.squaredDistance(mean) * (0.5 / variance));
  }

  /** Makes the proposed visit the latest known. */
  void moveToProposal() {
    position.set(proposal);
    sphere = proposedSphere;
    sample = proposedSample;
  }
}
