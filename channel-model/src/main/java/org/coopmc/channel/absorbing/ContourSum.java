package org.coopmc.channel.absorbing;

import java.io.Serializable;
import org.apache.commons.math3.complex.Complex;

/**
 * The Bromwich integral along one contour, for one sphere: the chance of arrival in a window of
 * time, as a sum of exponentials. A sum that cannot be told from its rounding error is zero.
 */
final class ContourSum implements Serializable {
  private static final long serialVersionUID = 1;

  /** A term this far below the first, as a logarithm, ends the sum. */
  private static final double NEGLIGIBLE = -42;

  /** s at each node. */
  private final Complex[] frequencies;

  /** The logarithm of transform·ds/(iπ·s) at each node. */
  private final Complex[] logWeights;

  /** The terms of the earlier end of a window that starts at the release. */
  private final double atRelease;

  private final double noise;

  /** Takes the logarithm of the transform at each node. */
  ContourSum(ContourPlan plan, Contour contour, Complex[] logTransform) {
    noise = plan.noise();
    frequencies = new Complex[contour.nodes()];
    logWeights = new Complex[contour.nodes()];
    double sum = 0;
    for (int node = 0; node < contour.nodes(); node++) {
      Complex q = contour.node(node);
      frequencies[node] = plan.frequency(q);
      Complex weight =
          contour
              .weight(node)
              .multiply(plan.frequencySlope(q))
              .divide(frequencies[node].multiply(new Complex(0, Math.PI)));
      logWeights[node] = logTransform[node].add(weight.log());
      Complex term = logWeights[node].add(plan.damping(q));
      sum += Math.exp(term.getReal()) * Math.cos(term.getImaginary());
    }
    atRelease = sum;
  }

  /** Returns the chance of arrival by a time. */
  double by(double time) {
    double sum = -atRelease;
    double size = 0;
    for (int node = 0; node < frequencies.length; node++) {
      Complex term = logWeights[node].add(frequencies[node].multiply(time));
      double modulus = Math.exp(term.getReal());
      sum += modulus * Math.cos(term.getImaginary());
      size += modulus;
    }
    return sum > noise * size ? sum : 0;
  }

  /** Returns the chances for windows that follow each other, from a time after the release. */
  double[] inWindows(double from, double length, int windows) {
    double[] sums = new double[windows];
    double[] sizes = new double[windows];
    double lead = logWeights[0].getReal() + frequencies[0].getReal() * from;
    for (int node = 0; node < frequencies.length; node++) {
      Complex s = frequencies[node];
      double exponent = logWeights[node].getReal() + s.getReal() * from;
      if (exponent < lead + NEGLIGIBLE) {
        break;
      }
      double phase = logWeights[node].getImaginary() + s.getImaginary() * from;
      double modulus = Math.exp(exponent);
      double startRe = modulus * Math.cos(phase);
      double startIm = modulus * Math.sin(phase);
      // e^(s·length) − 1, without the cancellation that would spoil a short, late window.
      double growth = Math.expm1(s.getReal() * length);
      double sine = Math.sin(s.getImaginary() * length / 2);
      double cosine = Math.cos(s.getImaginary() * length / 2);
      double changeRe = growth - 2 * (1 + growth) * sine * sine;
      double changeIm = 2 * (1 + growth) * sine * cosine;
      for (int window = 0; window < windows; window++) {
        double re = startRe * changeRe - startIm * changeIm;
        double im = startRe * changeIm + startIm * changeRe;
        sums[window] += re;
        sizes[window] += Math.abs(re) + Math.abs(im);
        startRe += re;
        startIm += im;
      }
    }
    for (int window = 0; window < windows; window++) {
      sums[window] = sums[window] > noise * sizes[window] ? sums[window] : 0;
    }
    return sums;
  }
}
