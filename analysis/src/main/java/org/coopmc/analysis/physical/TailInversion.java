package org.coopmc.analysis.physical;

import java.util.List;
import java.util.Optional;
import org.coopmc.analysis.counts.FixedTails;
import org.coopmc.numerics.Tails;

/**
 * One tail of a count from its generating function G, at a cost that does not grow with the count.
 *
 * <p>On a circle |z| &gt; 1, Pr(X ≥ t) is the average of G(z)·z^(1−t)/(z − 1); on a circle |z| &lt;
 * 1 that average is −Pr(X &lt; t). Through the saddle point the integrand is one narrow bell, which
 * does not cancel however small the tail is, and some twenty points of the trapezoid rule give 11
 * digits. Below, the tilt is ln |z|, and K(tilt) = ln G(|z|) is the cumulant generating function.
 */
final class TailInversion {
  /** The bell is followed until it has fallen by e to this power. */
  private static final double DEPTH = 28;

  /** The circle keeps so many widths of the bell away from the pole at z = 1. */
  private static final double POLE_DISTANCE = 3;

  /** The rule's aliases lie so many standard deviations, and as many longest jumps, away. */
  private static final double PERIOD = 10;

  private static final double LARGEST_TILT = 40;
  private static final int MOST_ITERATIONS = 60;

  private final JumpSeries series;
  private final List<ReleaseLaw> others;
  private final int longestJump;
  private final double threshold;

  // K and its first two derivatives, at the last tilt.
  private double cumulant;
  private double mean;
  private double variance;

  /** At the last tilt, |G| falls by at least the factor e^(−damping·(1 − cos angle)). */
  private double damping;

  // ln G at the last point.
  private double real;
  private double imaginary;

  TailInversion(PhysicalCount.Parts parts, int longestJump, long threshold) {
    series = parts.series();
    others = parts.others();
    this.longestJump = longestJump;
    this.threshold = (double) threshold;
  }

  /** Returns the tails; nothing where the count takes so few values that the bell is too wide. */
  Optional<Tails> tails(double floor) {
    double highest = Math.min(series.maxTilt(), Math.min(LARGEST_TILT, 600.0 / longestJump));
    moveTo(0);
    boolean upper = threshold > mean;
    double low = upper ? 0 : -LARGEST_TILT;
    double high = upper ? highest : 0;
    double tilt = 0;
    for (int i = 0; Math.abs(threshold - 0.5 - mean) > 0.5 + Math.sqrt(variance) / 4; i++) {
      if (i == MOST_ITERATIONS) {
        return Optional.empty();
      }
      low = mean < threshold - 0.5 ? tilt : low;
      high = mean < threshold - 0.5 ? high : tilt;
      // Newton's method on ln K′, which is exact for a Poisson count.
      double next = tilt + Math.log((threshold - 0.5) / mean) * mean / variance;
      tilt = next > low && next < high ? next : next >= high && i == 0 ? high : (low + high) / 2;
      moveTo(tilt);
      if (cumulant - tilt * (upper ? threshold : threshold - 1) < Math.log(floor)) {
        return Optional.of(upper ? FixedTails.ofUpper(0) : FixedTails.ofLower(0));
      }
    }
    double nearest = POLE_DISTANCE / Math.sqrt(variance);
    if (Math.abs(tilt) < nearest && isNarrow()) {
      tilt = upper ? nearest : -nearest;
      moveTo(tilt);
    }
    if (!(tilt <= highest && isNarrow())) {
      return Optional.empty();
    }
    double tail = Math.abs(integral(tilt));
    return Optional.of(upper ? FixedTails.ofUpper(tail) : FixedTails.ofLower(tail));
  }

  private boolean isNarrow() {
    return 2 * damping > DEPTH;
  }

  private double integral(double tilt) {
    double period = PERIOD * (Math.sqrt(variance) + longestJump) + Math.abs(mean - threshold);
    double step = 2 * Math.PI / period;
    double end = Math.acos(1 - DEPTH / damping);
    double radius = Math.exp(tilt);
    logGenerating(radius, 0);
    double peak = real;
    double sum = 0.5 / -Math.expm1(-tilt);
    for (int node = 1; node * step < end; node++) {
      double cos = Math.cos(node * step);
      double sin = Math.sin(node * step);
      logGenerating(radius * cos, radius * sin);
      double phase = imaginary - threshold * node * step;
      // The real part of e^(i·phase)/(1 − 1/z).
      double x = 1 - cos / radius;
      double y = sin / radius;
      sum += Math.exp(real - peak) * (Math.cos(phase) * x + Math.sin(phase) * y) / (x * x + y * y);
    }
    return Math.exp(cumulant - tilt * threshold) * 2 * sum / period;
  }

  private void moveTo(double tilt) {
    double z = Math.exp(tilt);
    cumulant = 0;
    mean = 0;
    variance = 0;
    double power = 1;
    for (int n = 1; n <= series.length(); n++) {
      power *= z;
      cumulant += series.weight(n) / n * (power - 1);
      mean += series.weight(n) * power;
      variance += n * series.weight(n) * power;
    }
    // With q_n the tilted law of a molecule, it damps by Σ q_n·q_(n+1). In a series q_0·q_1 is
    // at least 0.39·c_1·z, and where molecules add only 0 or 1 it is the variance.
    damping = longestJump == 1 ? variance : 0.39 * series.weight(1) * z;
    for (ReleaseLaw release : others) {
      addCumulants(release, z);
    }
  }

  private void addCumulants(ReleaseLaw release, double z) {
    double[] sightings = release.sightings();
    double power = 1;
    double total = sightings[0];
    double first = 0;
    double second = 0;
    double neighbours = 0;
    for (int n = 1; n < sightings.length; n++) {
      double previous = sightings[n - 1] * power;
      power *= z;
      double term = sightings[n] * power;
      total += term;
      first += n * term;
      second += (double) n * n * term;
      neighbours += previous * term;
    }
    double molecules = release.molecules();
    cumulant += molecules * Math.log(total);
    mean += molecules * first / total;
    variance += molecules * Math.max(0, second / total - first / total * (first / total));
    damping += molecules * neighbours / (total * total);
  }

  /** Evaluates ln G(x + iy), but for a real constant. */
  private void logGenerating(double x, double y) {
    real = 0;
    imaginary = 0;
    for (int n = series.length(); n > 0; n--) {
      double shifted = real + series.weight(n) / n;
      real = shifted * x - imaginary * y;
      imaginary = shifted * y + imaginary * x;
    }
    for (ReleaseLaw release : others) {
      double[] sightings = release.sightings();
      double re = 0;
      double im = 0;
      for (int n = sightings.length - 1; n >= 0; n--) {
        double next = re * x - im * y + sightings[n];
        im = re * y + im * x;
        re = next;
      }
      real += release.molecules() * Math.log(Math.hypot(re, im));
      imaginary += release.molecules() * Math.atan2(im, re);
    }
  }
}
