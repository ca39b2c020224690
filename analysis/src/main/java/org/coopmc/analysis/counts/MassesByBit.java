package org.coopmc.analysis.counts;

import java.util.Arrays;

/** The masses of the counts from 0 to {@link #length} − 1, given each bit: a reusable table. */
public final class MassesByBit {
  private double[] givenZero = {};
  private double[] givenOne = {};
  private int length;

  public double[] givenZero() {
    return givenZero;
  }

  public double[] givenOne() {
    return givenOne;
  }

  /** Returns the number of counts in use. The arrays may be longer. */
  public int length() {
    return length;
  }

  /** Takes over two bands. */
  public void set(MassBand onZero, MassBand onOne) {
    resize((int) Math.max(onZero.end(), onOne.end()));
    Arrays.fill(givenZero, 0, length, 0);
    Arrays.fill(givenOne, 0, length, 0);
    onZero.copyTo(givenZero);
    onOne.copyTo(givenOne);
  }

  /** Makes room for so many counts, and leaves their masses undefined. */
  void resize(int counts) {
    length = counts;
    if (givenZero.length < counts) {
      givenZero = new double[counts];
      givenOne = new double[counts];
    }
  }
}
