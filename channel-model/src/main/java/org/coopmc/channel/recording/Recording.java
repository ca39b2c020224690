package org.coopmc.channel.recording;

import java.util.Objects;
import java.util.function.IntToDoubleFunction;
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

  /** Readings are kept in blocks, so that neither growing nor mending copies them all. */
  private static final int BLOCK_BITS = 12;

  private static final int BLOCK = 1 << BLOCK_BITS;

  private final double[][] times;
  private final double[][] readings;
  private final int size;

  private Recording(double[][] times, double[][] readings, int size) {
    this.times = times;
    this.readings = readings;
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
    return times[Objects.checkIndex(index, size) >> BLOCK_BITS][index & (BLOCK - 1)];
  }

  /** Returns a reading. */
  public double reading(int index) {
    return readings[Objects.checkIndex(index, size) >> BLOCK_BITS][index & (BLOCK - 1)];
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

  /** Returns this recording with other times, which are asked for in order. */
  Recording withTimes(IntToDoubleFunction time) {
    return new Recording(changed(times, time), readings, size);
  }

  /** Returns this recording with other readings. */
  Recording withReadings(IntToDoubleFunction reading) {
    return new Recording(times, changed(readings, reading), size);
  }

  /** Copies only the blocks in which a value changes. */
  private double[][] changed(double[][] blocks, IntToDoubleFunction values) {
    double[][] result = blocks.clone();
    for (int i = 0; i < size; i++) {
      int block = i >> BLOCK_BITS;
      double value = values.applyAsDouble(i);
      if (value != blocks[block][i & (BLOCK - 1)]) {
        result[block] = result[block] == blocks[block] ? blocks[block].clone() : result[block];
        result[block][i & (BLOCK - 1)] = value;
      }
    }
    return result;
  }

  /** Collects readings in the order of their times. Not thread-safe. */
  public static final class Builder {
    private final double[][] times = new double[MAX_READINGS / BLOCK + 1][];
    private final double[][] readings = new double[times.length][];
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
      int place = size & (BLOCK - 1);
      if (place == 0) {
        times[block] = new double[BLOCK];
        readings[block] = new double[BLOCK];
      }
      times[block][place] = time;
      readings[block][place] = reading;
      size++;
      return this;
    }

    /** Returns the readings so far. There must be two or more. */
    public Recording build() {
      Checks.between("the number of readings", size, 2, Long.MAX_VALUE);
      return new Recording(times, readings, size);
    }
  }
}
