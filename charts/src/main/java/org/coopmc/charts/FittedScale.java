package org.coopmc.charts;

import java.util.List;
import org.coopmc.charts.Ticks.Tick;
import org.coopmc.charts.drawing.Text;

/**
 * An axis whose ends and ticks are settled.
 *
 * @param categorical whether its labels are names, none of which can be guessed from the others
 */
record FittedScale(
    String title,
    boolean logarithmic,
    boolean categorical,
    double min,
    double max,
    List<Tick> ticks) {
  /** Returns how far along the axis a value lies: 0 at its start, 1 at its end, NaN if nowhere. */
  double fraction(double value) {
    if (!Double.isFinite(value) || (logarithmic && value < Scale.SMALLEST)) {
      return Double.NaN;
    }
    return position(value);
  }

  /** Returns how far along the axis a tick lies. */
  double fraction(Tick tick) {
    return position(tick.value());
  }

  List<Tick> labelled() {
    return ticks.stream().filter(Tick::isLabelled).toList();
  }

  /** Returns the room that the longest label takes. */
  double labelRoom() {
    return ticks.stream().map(Tick::label).mapToDouble(Text::room).max().orElse(0);
  }

  private double position(double value) {
    return logarithmic
        ? (Math.log(value) - Math.log(min)) / (Math.log(max) - Math.log(min))
        : (value - min) / (max - min);
  }
}
