package org.coopmc.study.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.coopmc.channel.FusionCentre;
import org.coopmc.channel.Link;
import org.coopmc.channel.Medium;
import org.coopmc.channel.Relay;
import org.coopmc.channel.Sampling;
import org.coopmc.channel.Sphere;
import org.coopmc.channel.Timing;
import org.coopmc.channel.Transmitter;
import org.coopmc.channel.Vector3;
import org.coopmc.detectors.Design;

/** What settings describe. Making one checks that the keys fit together, and computes no taps. */
record Setup(Link link, Design design, long budget) {
  static Setup of(Settings settings) {
    return new Setup(link(settings), design(settings), settings.budget());
  }

  private static Link link(Settings s) {
    return new Link(
        new Medium(s.get(Keys.DIFFUSION), s.get(Keys.FLOW), s.get(Keys.DEGRADATION)),
        new Timing(
            s.get(Keys.TRANSMIT),
            sampling(s, Keys.RELAY_SAMPLES, Keys.RELAY_STEP, s.get(Keys.RELAY_STEP), Keys.TRANSMIT),
            s.get(Keys.REPORT),
            sampling(s, Keys.FUSION_SAMPLES, Keys.FUSION_STEP, s.fusionStep(), Keys.REPORT)),
        new Transmitter(
            s.get(Keys.SOURCE),
            s.get(Keys.MOLECULES),
            s.get(Keys.P1),
            s.get(Keys.SYMBOLS).intValue()),
        relays(s),
        new FusionCentre(
            new Sphere(s.get(Keys.FUSION_POSITION), s.get(Keys.FUSION_RADIUS)),
            s.get(Keys.FUSION_NOISE)));
  }

  private static Sampling sampling(
      Settings s, Key<Long> samples, Key<?> stepKey, double step, Key<Double> phase) {
    Sampling sampling = new Sampling(s.get(samples).intValue(), step);
    if (!sampling.fitsIn(s.get(phase))) {
      throw s.refuse(
          "the samples overrun their phase: %s (%s) times %s (%s) is more than %s (%s)"
              .formatted(
                  samples,
                  sampling.samples(),
                  stepKey,
                  Notation.STEP.print(step),
                  phase,
                  Notation.PHASE.print(s.get(phase))),
          samples,
          stepKey,
          phase);
    }
    return sampling;
  }

  private static List<Relay> relays(Settings s) {
    List<Vector3> positions = s.perRelay(Keys.POSITIONS);
    List<Double> radii = s.perRelay(Keys.RELAY_RADIUS);
    List<Optional<Double>> diffusion = s.perRelay(Keys.RELAY_DIFFUSION);
    List<Double> noise = s.perRelay(Keys.RELAY_NOISE);
    Double medium = s.get(Keys.DIFFUSION);
    List<Relay> relays = new ArrayList<>();
    for (int k = 0; k < positions.size(); k++) {
      Sphere sphere = new Sphere(positions.get(k), radii.get(k));
      relays.add(new Relay(sphere, diffusion.get(k).orElse(medium), noise.get(k)));
    }
    return relays;
  }

  private static Design design(Settings s) {
    int relays = s.relays();
    Design design = Design.equalSplit(relays, s.budget()).withRule(s.get(Keys.RULE));
    if (s.hasAllocation()) {
      design = design.withAllocation(s.allocation().stream().mapToLong(n -> n).toArray());
    }
    List<Optional<Long>> thresholds = s.perRelay(Keys.RELAY_THRESHOLD);
    if (!thresholds.contains(Optional.<Long>empty())) {
      design =
          design.withRelayThresholds(
              thresholds.stream().mapToLong(Optional::orElseThrow).toArray());
    } else if (thresholds.stream().anyMatch(Optional::isPresent)) {
      throw s.refuse("give a number for every relay, or auto for all", Keys.RELAY_THRESHOLD);
    }
    List<Optional<Double>> gains = s.perRelay(Keys.GAIN);
    for (int k = 0; k < relays; k++) {
      design = gains.get(k).isEmpty() ? design : design.withGain(k, gains.get(k).orElseThrow());
    }
    long votes = s.get(Keys.VOTES).orElse((long) design.votes());
    if (votes > relays) {
      throw s.refuse("needs " + votes + " votes, but the relays number " + relays, Keys.VOTES);
    }
    return design
        .withVotes((int) votes)
        .withFusionThreshold(s.get(Keys.FUSION_THRESHOLD).orElse(design.fusionThreshold()));
  }
}
