package org.coopmc.channel.absorbing;

import java.io.Serializable;
import java.util.List;

/**
 * Arrival times that were recovered from their Laplace transform. Nothing arrives after the last
 * span.
 *
 * @param spans in order of time, the first from the release
 */
record InvertedArrivals(List<Span> spans) implements Arrivals {
  /** The times that one contour serves. */
  record Span(double from, double until, ContourSum sum) implements Serializable {
    double between(double start, double end) {
      return start == 0 ? sum.by(end) : sum.inWindows(start, end - start, 1)[0];
    }
  }

  @Override
  public double between(double from, double to) {
    double chance = 0;
    for (Span span : spans) {
      double start = Math.max(from, span.from);
      double end = Math.min(to, span.until);
      if (start < end) {
        chance += span.between(start, end);
      }
    }
    return chance;
  }

  /** Within one span, each window's terms follow from the previous one's by a multiplication. */
  @Override
  public double[] inWindows(double from, double length, int windows) {
    for (Span span : spans) {
      if (from > span.from && from + windows * length <= span.until) {
        return span.sum.inWindows(from, length, windows);
      }
    }
    return Arrivals.super.inWindows(from, length, windows);
  }

  /**
   * Estimates the chance that the contours misplace: by how much neighbouring ones disagree where
   * they meet, and how much still arrives where the last one ends, if that is before a given time.
   */
  double mismatch(double time) {
    double mismatch = 0;
    for (int i = 0; i < spans.size() && spans.get(i).until < time; i++) {
      double end = spans.get(i).until;
      double next = i + 1 < spans.size() ? spans.get(i + 1).between(end, 1.01 * end) : 0;
      mismatch += 30 * Math.abs(spans.get(i).between(end, 1.01 * end) - next);
    }
    return mismatch;
  }
}
