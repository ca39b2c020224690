package org.coopmc.scenario.advice;

import java.util.List;
import java.util.Optional;
import org.coopmc.channel.Hop;
import org.coopmc.channel.HopGeometry;
import org.coopmc.scenario.keys.Key;
import org.coopmc.scenario.keys.KeyValues;
import org.coopmc.scenario.keys.Keys;
import org.coopmc.scenario.keys.SamplingKeys;
import org.coopmc.scenario.link.ResponseFile;
import org.coopmc.scenario.link.Setup;

/**
 * One step of the way through one relay or receiver, with the keys that govern it.
 *
 * @param first whether it leads from the transmitter to the relay, rather than on from there
 * @param relay the relay or receiver, from 0
 */
record Leg(boolean first, int relay) {
  /** Enough intervals to show the interference. */
  private static final int LAGS = 20;

  /** Names the sphere at its end. */
  String counter(KeyValues values) {
    return first ? values.link().noun() + " " + (relay + 1) : "the fusion centre";
  }

  SamplingKeys sampling(KeyValues values) {
    return first ? values.link().sampling() : Keys.FUSION_SAMPLING;
  }

  Key<?> surface(KeyValues values) {
    return first ? values.link().surface() : Keys.FUSION_SURFACE;
  }

  Key<?> noise(KeyValues values) {
    return first ? values.link().noise() : Keys.FUSION_NOISE;
  }

  Key<?> response(KeyValues values) {
    return first ? values.link().response() : Keys.FUSION_RESPONSE;
  }

  boolean isMeasured(Setup setup) {
    return measured(setup).isPresent();
  }

  /** Returns its pulse, if it is not measured. */
  PulsePeak pulse(Setup setup) {
    return PulsePeak.of(geometry(setup), first ? relay : 0);
  }

  /** Returns its signal, given the taps for one molecule. */
  Signal signal(Setup setup, double[] taps) {
    KeyValues values = setup.settings();
    double p1 = values.get(Keys.P1);
    if (!first) {
      double released = (double) setup.design().allocation()[relay];
      return new Signal(taps, released, values.get(Keys.FUSION_NOISE), p1);
    }
    double molecules = isMeasured(setup) ? 1 : values.get(Keys.MOLECULES).doubleValue();
    return new Signal(taps, molecules, values.get(values.link().noise()).of(relay), p1);
  }

  /** Returns its signal over a few intervals, as if no other sphere competed for molecules. */
  Signal signalAlone(Setup setup) {
    int lags = Math.min(LAGS, setup.settings().get(Keys.SYMBOLS).intValue());
    Optional<ResponseFile> file = measured(setup);
    if (file.isPresent()) {
      return signal(setup, Hop.measured(file.get().response(), relay + 1, lags).taps(relay));
    }
    HopGeometry all = geometry(setup);
    int sphere = first ? relay : 0;
    HopGeometry alone =
        HopGeometry.of(
                all.medium(),
                all.source(),
                List.of(all.spheres().get(sphere)),
                all.sampling(),
                all.interval(),
                lags)
            .withSurface(all.surfaces().get(sphere));
    return signal(setup, Hop.of(alone).taps(0));
  }

  private Optional<ResponseFile> measured(Setup setup) {
    return first ? setup.firstResponse() : setup.secondResponse();
  }

  private HopGeometry geometry(Setup setup) {
    return first ? setup.firstHop() : setup.secondHop(relay);
  }
}
