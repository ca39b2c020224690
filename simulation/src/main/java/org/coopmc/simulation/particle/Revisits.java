package org.coopmc.simulation.particle;

/**
 * Finds the other visits of a molecule that is seen once, by thinning against a {@link
 * ReturnBound}. Not thread-safe.
 *
 * <p>A single visit is proposed, with the bound as its density, and kept with the ratio of the true
 * density to the bound. If it is kept only when the path from the known sighting to it is unseen,
 * it has the law of the nearest visit. That needs a bound of at most 1 in all; past that the {@link
 * Walker} takes over.
 *
 * <p>Each search starts from a level, uniform in [0, 1), and proposes nothing if that is above the
 * bound. So the caller can tell, before it draws a position, that most searches find nothing.
 */
final class Revisits {
  private final Hop hop;
  private final Schedule schedule;
  private final Receivers receivers;
  private final ReturnBound bound;
  private final Walker walker;
  private final Point source;
  private final Point flow;
  private final Point mean = new Point();
  private final Point proposal = new Point();

  Revisits(Hop hop, Receivers receivers, ReturnBound bound, Walker walker) {
    this.hop = hop;
    this.receivers = receivers;
    this.bound = bound;
    this.walker = walker;
    schedule = hop.schedule();
    source = new Point(hop.source());
    flow = new Point(hop.medium().flow());
  }

  /**
   * Tells whether a molecule was seen between its release and a sighting.
   *
   * @param earlier the {@link ReturnBound#ofBridge bound} on the samples between them
   */
  boolean seenBefore(Point point, int sample, double earlier, double level, Variates random) {
    if (earlier > 1) {
      return walker.seenBetween(source, 0, point, sample, random);
    }
    if (level >= earlier) {
      return false;
    }
    Run run = bound.stepsAt(level / ReturnBound.BRIDGE_FACTOR);
    int steps = run.pick(random);
    if (steps >= sample) {
      return false;
    }
    boolean fromRelease = random.bits() < 0;
    int visit = fromRelease ? steps : sample - steps;
    double span = schedule.time(sample);
    double before = schedule.time(visit);
    double after = span - before;
    // The two ends share the bridge's peak density in proportion to their elapsed time^(−3/2).
    double peak =
        threeHalves(schedule.time(run.first()) / (fromRelease ? before : after))
            / (Math.sqrt(2) * (threeHalves(before / span) + threeHalves(after / span)));
    if (random.uniform() >= peak) {
      return false;
    }
    mean.set(source);
    mean.approach(point, before / span);
    return lands(bound.pickSphere(random), hop.variance(before * after / span), 0, random)
        && !walker.seenBetween(proposal, visit, point, sample, random);
  }

  /** Counts the sightings that follow one at a point, which is moved to each in turn. */
  void countAfter(
      Point point, int from, double level, int symbol, Variates random, long[][] counts) {
    if (bound.total() > 1) {
      walker.countAfter(point, from, symbol, random, counts);
      return;
    }
    int sample = from;
    for (double next = level; next < bound.total(); next = random.uniform()) {
      Run run = bound.stepsAt(next);
      int visit = sample + run.pick(random);
      double elapsed = schedule.time(visit) - schedule.time(sample);
      if (visit > schedule.last(symbol)
          || random.uniform() >= threeHalves(schedule.time(run.first()) / elapsed)) {
        return;
      }
      mean.set(point);
      mean.add(flow, elapsed);
      int sphere = bound.pickSphere(random);
      if (!lands(sphere, hop.variance(elapsed), hop.medium().degradation() * elapsed, random)
          || walker.seenBetween(point, sample, proposal, visit, random)) {
        return;
      }
      receivers.countOwned(sphere, proposal, symbol + schedule.lag(visit), counts);
      point.set(proposal);
      sample = visit;
    }
  }

  /**
   * Proposes a uniform point of a sphere. Keeps it, if the sphere owns it, with e^−decay times the
   * density there of a Gaussian about the mean, relative to its peak.
   */
  private boolean lands(int sphere, double variance, double decay, Variates random) {
    Ball ball = receivers.ball(sphere);
    proposal.setUniform(ball.centre(), ball.radius(), random);
    return random.survives(decay + proposal.squaredDistance(mean) / (2 * variance))
        && receivers.owns(sphere, proposal);
  }

  private static double threeHalves(double x) {
    return x * Math.sqrt(x);
  }
}
