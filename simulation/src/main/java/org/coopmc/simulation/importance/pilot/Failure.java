package org.coopmc.simulation.importance.pilot;

import java.util.Arrays;
import java.util.List;
import org.coopmc.simulation.importance.Component;
import org.coopmc.simulation.importance.TiltableLink;
import org.coopmc.simulation.importance.TiltedFrame;
import org.coopmc.simulation.importance.hops.CellCount;
import org.coopmc.simulation.importance.pilot.DepthTable.Measure;

/**
 * A frame that failed, as seen from the position of its first error.
 *
 * @param weight in proportion to the share of all errors for which it stands
 * @param group that of the position
 * @param bits as {@link Component#ones} orders them: 0 or 1, or {@link TiltableLink#OUTSIDE}
 * @param readings one for each cell
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Failure(double weight, int group, int[] bits, Reading[] readings) {
  /** A count this deep is put down to a steep tilt, as is a shallower one past its threshold. */
  static final double FAR = 2.5;

  /**
   * What a cell counted.
   *
   * @param context see {@link TiltableLink#CONTEXTS}
   * @param count the count
   * @param present its true mean from the present release
   * @param past its true mean from the earlier ones
   * @param depth see {@link DepthTable}
   * @param tilt which of a component's tilts it is put down to
   */
  record Reading(int context, double count, double present, double past, double depth, int tilt) {
    static final Reading OUTSIDE = new Reading(TiltableLink.OUTSIDE, 0, 0, 0, 0, 1);

    static Reading of(DepthTable table, int context, double count, double present, double past) {
      double depth = table.convert(count, Measure.COUNT, Measure.DEPTH, present, past);
      double far = table.crosses(count, present, past) ? 1 : FAR;
      return new Reading(
          context, count, present, past, depth, depth < -far ? 0 : depth > far ? 2 : 1);
    }
  }

  /** Returns the failure of a frame that was drawn in full. */
  static Failure of(TiltedFrame frame, double score, TiltableLink link, List<DepthTable> tables) {
    Reading[] readings = new Reading[tables.size()];
    for (int i = 0; i < readings.length; i++) {
      CellCount cell = frame.cell(i);
      readings[i] =
          frame.context(i) == TiltableLink.OUTSIDE
              ? Reading.OUTSIDE
              : Reading.of(
                  tables.get(i),
                  frame.context(i),
                  (double) cell.count(),
                  cell.mean(0, 1),
                  cell.mean(1, Integer.MAX_VALUE));
    }
    int[] bits = around(frame.position(), frame.bits(), frame.bits().length);
    return new Failure(score, link.positions().group(frame.position()), bits, readings);
  }

  /** Returns the bits around a position, of a frame that has so many. */
  static int[] around(int position, boolean[] frame, int symbols) {
    int[] bits = new int[Component.BITS];
    Arrays.setAll(
        bits,
        i -> {
          int j = position + i - Component.BITS_BEFORE;
          return j < 0 || j >= symbols ? TiltableLink.OUTSIDE : frame[j] ? 1 : 0;
        });
    return bits;
  }

  /** Returns the bit that was decided wrongly. */
  int bit() {
    return bits[Component.BITS_BEFORE];
  }

  Failure withWeight(double other) {
    return new Failure(other, group, bits, readings);
  }
}
