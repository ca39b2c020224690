package org.coopmc.study.scenario;

import java.util.List;
import java.util.Optional;
import org.coopmc.scenario.keys.AxisKeys;
import org.coopmc.scenario.keys.KeyValues;
import org.coopmc.scenario.keys.Spacing;
import org.coopmc.scenario.units.Amount;

/**
 * What a scenario asks of one axis of its figure. Whatever is empty is left to the report.
 * Immutable.
 *
 * @see Scenario#xAxis
 * @since 0.2.0
 */
public final class FigureAxis {
  private final KeyValues settings;
  private final AxisKeys keys;

  FigureAxis(KeyValues settings, AxisKeys keys) {
    this.settings = settings;
    this.keys = keys;
  }

  /** Returns the axis's title, which is free text on one line. */
  public Optional<String> label() {
    return Optional.of(settings.get(keys.label())).filter(label -> !label.isEmpty());
  }

  /** Returns true for a logarithmic scale, and false for a linear one. */
  public Optional<Boolean> logarithmic() {
    return settings.get(keys.scale()).map(scale -> scale == Spacing.LOG);
  }

  /** Returns the low and the high end in SI units; both are positive if the scale is log. */
  public Optional<List<Double>> limits() {
    return settings.get(keys.limits()).map(ends -> ends.stream().map(Amount::si).toList());
  }
}
