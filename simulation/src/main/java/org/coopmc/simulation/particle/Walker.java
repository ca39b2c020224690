package org.coopmc.simulation.particle;

import org.coopmc.numerics.Interrupts;

/**
 * Follows one path through the samples, however dense they are. Near the spheres it steps from one
 * sample to the next. Far from them it leaps: the spheres all lie behind a plane, so it draws when
 * and where the path first meets that plane, and skips the samples until then. Not thread-safe.
 */
final class Walker implements Transport {
  /** A leap costs a few steps, so it needs this many samples left to skip. */
  private static final int FEWEST_TO_SKIP = 4;

  /** It also needs a gap of this many standard deviations of a step. */
  private static final double NARROWEST_GAP = 2;

  private final Scene hop;
  private final Schedule schedule;
  private final Receivers receivers;
  private final Ball enclosure;
  private final Ball vicinity;
  private final Point source;
  private final Point flow;
  private final Point position = new Point();
  private final Point outward = new Point();

  Walker(Scene hop, Receivers receivers) {
    this.hop = hop;
    this.receivers = receivers;
    schedule = hop.schedule();
    enclosure = receivers.enclosure();
    double stepSpread = Math.sqrt(hop.variance(schedule.step()));
    vicinity = new Ball(enclosure.centre(), enclosure.radius() + NARROWEST_GAP * stepSpread);
    source = new Point(hop.source());
    flow = new Point(hop.medium().flow());
  }

  @Override
  public void release(long molecules, int symbol, Variates random, long[][] counts) {
    for (long molecule = 0; molecule < molecules; molecule++) {
      Interrupts.check();
      countAfter(source, 0, symbol, random, counts);
    }
  }

  /** Counts the later sightings of a molecule that is at a point at a given sample. */
  void countAfter(Point start, int from, int symbol, Variates random, long[][] counts) {
    position.set(start);
    double now = schedule.time(from);
    int last = hop.lastAlive(now, symbol, random);
    int sample = from;
    while (sample < last) {
      if (shouldLeap(last - sample)) {
        double gap = facePlane();
        double elapsed = passageTime(gap, flow.dot(outward), random);
        now += elapsed;
        sample = Math.max(sample, schedule.takenBy(now));
        if (sample < last) {
          drift(elapsed, random);
          landOnPlane();
        }
      } else {
        drift(schedule.until(now, ++sample), random);
        now = schedule.time(sample);
        receivers.countAnywhere(position, symbol + schedule.lag(sample), counts);
      }
    }
  }

  /**
   * Tells whether a molecule is seen strictly between two known positions. The path between them is
   * a Brownian bridge, whatever the flow and degradation. It is walked from the later end.
   */
  boolean seenBetween(Point early, int from, Point late, int to, Variates random) {
    position.set(late);
    double origin = schedule.time(from);
    double span = schedule.time(to) - origin;
    int next = to - 1;
    while (next > from) {
      if (shouldLeap(next - from)) {
        // On the clock u = t·span/(span − t), a bridge is a scaled free path with a drift.
        double gap = facePlane();
        double clock = passageTime(gap, height(early) / span, random);
        double left = span / (span + clock);
        span *= left;
        next = Math.min(next, schedule.takenBy(origin + span));
        if (next > from) {
          bridge(early, left, clock * left, random);
          landOnPlane();
        }
      } else {
        double shorter = schedule.time(next--) - origin;
        bridge(early, shorter / span, Math.abs(span - shorter), random);
        span = shorter;
        if (receivers.see(position)) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean shouldLeap(int samplesLeft) {
    return samplesLeft >= FEWEST_TO_SKIP && !vicinity.holds(position);
  }

  private void drift(double elapsed, Variates random) {
    position.add(flow, elapsed);
    position.diffuse(Math.sqrt(hop.variance(elapsed)), random);
  }

  /** Moves along a bridge for some seconds, after which a given fraction of its span is left. */
  private void bridge(Point end, double left, double elapsed, Variates random) {
    position.approach(end, 1 - left);
    position.diffuse(Math.sqrt(hop.variance(elapsed) * left), random);
  }

  /** Takes the plane that touches the enclosure nearest the molecule, and returns the gap to it. */
  private double facePlane() {
    return outward.setDirection(enclosure.centre(), position) - enclosure.radius();
  }

  private double height(Point point) {
    return point.beyond(enclosure.centre(), outward) - enclosure.radius();
  }

  /** Motion along the plane is independent of the passage, so only the height needs correcting. */
  private void landOnPlane() {
    position.add(outward, -height(position));
  }

  /**
   * Draws when a free path first meets a plane; infinite if it never does. The law is inverse
   * Gaussian, drawn as by Michael, Schucany and Haas (1976), in a form that holds without drift.
   *
   * @param drift the speed away from the plane
   */
  private double passageTime(double gap, double drift, Variates random) {
    double diffusion = hop.medium().diffusion();
    if (drift > 0 && !random.survives(drift * gap / diffusion)) {
      return Double.POSITIVE_INFINITY;
    }
    double speed = Math.abs(drift);
    double normal = random.normal();
    double noise = diffusion * normal * normal;
    double pull = gap * speed;
    double root = pull + noise + Math.sqrt(noise * (noise + 2 * pull));
    boolean later = pull > 0 && random.uniform() * (root + pull) > root;
    return later ? root / (speed * speed) : gap * gap / root;
  }
}
