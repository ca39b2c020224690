package org.coopmc.channel.recording;

import java.util.Arrays;
import java.util.Objects;
import org.coopmc.channel.Checks;
import org.coopmc.channel.InvalidInputException;

/**
 * A sensor's readings, with their times in seconds. Times may be uneven and may repeat, but do not
 * run backward. Immutable. A reading takes 16 bytes.
 *
 * @since 0.2.0
 */
public final class Recording {
  /** The most readings in a recording. */
  public static final int MAX_READINGS = 20_000_000;

  /** Larger readings would overflow when they are squared and summed. */
  private static final double MAX_MAGNITUDE = 1e100;

  /** Readings are kept in blocks, so that a growing recording is never copied. */
  private static final int BLOCK_BITS = 12;

  private static final int BLOCK = 1 << BLOCK_BITS;

  /** Each block holds times and readings in turn. */
  private final double[][] blocks;

  private final int size;

  private Recording(double[][] blocks, int size) {
    this.blocks = blocks;
    this.size = size;
  }

  /** Returns a recording of two arrays, which are copied. See {@link Builder#add}. */
  public static Recording of(double[] times, double[] readings) {
    Checks.between("the number of readings", readings.length, times.length, times.length);
    Builder builder = builder();
    for (int i = 0; i < times.length; i++) {
      builder.add(times[i], readings[i]);
    }
    return builder.build();
  }

  /** Starts an empty recording. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns the number of readings, which is at least 2. */
  public int size() {
    return size;
  }

  /** Returns the time of a reading. */
  public double time(int index) {
    return blocks[Objects.checkIndex(index, size) >> BLOCK_BITS][2 * (index & (BLOCK - 1))];
  }

  /** Returns a reading. */
  public double reading(int index) {
    return blocks[Objects.checkIndex(index, size) >> BLOCK_BITS][2 * (index & (BLOCK - 1)) + 1];
  }

  /** Returns the time of the last reading. */
  public double end() {
    return time(size - 1);
  }

  /** Returns the index of the first reading at or after a time, or the size if there is none. */
  public int indexAt(double time) {
    int low = 0;
    int high = size;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (time(middle) < time) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** Collects readings in the order of their times. Not thread-safe. */
  public static final class Builder {
    private double[][] blocks = new double[1][];
    private int size;
    private double latest = Double.NEGATIVE_INFINITY;

    private Builder() {}

    /**
     * Adds a reading, unless it is NaN.
     *
     * @throws InvalidInputException if the time runs backward, if a value is infinite, or past
     *     {@link #MAX_READINGS}
     */
    public Builder add(double time, double reading) {
      if (Checks.finite("a time", time) < latest) {
        throw new InvalidInputException(
            "times run backward, from " + latest + " s to " + time + " s");
      }
      latest = time;
      if (Double.isNaN(reading)) {
        return this;
      }
      if (Math.abs(reading) > MAX_MAGNITUDE) {
        throw new InvalidInputException("a reading must lie within ±1e100, but is " + reading);
      }
      if (size == MAX_READINGS) {
        throw new InvalidInputException(
            "a recording may have at most 20,000,000 readings; keep the part around the frame");
      }
      int block = size >> BLOCK_BITS;
      int place = 2 * (size & (BLOCK - 1));
      if (place == 0) {
        blocks = block < blocks.length ? blocks : Arrays.copyOf(blocks, 2 * block);
        blocks[block] = new double[2 * BLOCK];
      }
      blocks[block][place] = time;
      blocks[block][place + 1] = reading;
      size++;
      return this;
    }

    /** Returns the readings so far. There must be two or more. */
    public Recording build() {
      Checks.between("the number of readings", size, 2, Long.MAX_VALUE);
      return new Recording(blocks, size);
    }
  }
}
