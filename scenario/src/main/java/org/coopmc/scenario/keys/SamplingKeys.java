package org.coopmc.scenario.keys;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import org.coopmc.channel.Sampling;
import org.coopmc.scenario.units.Notation;
import org.coopmc.scenario.units.Numerals;

/**
 * The keys that say when the spheres of one hop take their samples.
 *
 * @param phase the time that the samples must fit in
 */
public record SamplingKeys(Key<Double> phase, Key<Long> samples, Key<Optional<Double>> step) {
  /** Returns the samples, checked to fit in their phase. */
  public Sampling read(KeyValues settings) {
    double seconds = settings.get(step).orElseGet(() -> evenStep(settings));
    Sampling sampling = new Sampling(settings.get(samples).intValue(), seconds);
    if (!sampling.fitsIn(settings.get(phase))) {
      throw settings.refuse(
          "the samples overrun their phase: %s (%s) times %s (%s) is more than %s (%s)"
              .formatted(
                  samples,
                  sampling.samples(),
                  step,
                  Notation.STEP.print(seconds),
                  phase,
                  Notation.PHASE.print(settings.get(phase))),
          samples,
          step,
          phase);
    }
    return sampling;
  }

  /** Divides in decimal, so that the default of 0.3 ms / 10 is the same double as 30 us. */
  public double evenStep(KeyValues settings) {
    return Numerals.shortest(settings.get(phase))
        .divide(BigDecimal.valueOf(settings.get(samples)), MathContext.DECIMAL128)
        .doubleValue();
  }
}
