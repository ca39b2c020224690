package org.coopmc.study.scenario;

import static org.coopmc.study.scenario.Key.automatic;
import static org.coopmc.study.scenario.Key.optional;
import static org.coopmc.study.scenario.Notation.DIFFUSIVITY;
import static org.coopmc.study.scenario.Notation.LENGTH;
import static org.coopmc.study.scenario.Notation.PHASE;
import static org.coopmc.study.scenario.Notation.RATE;
import static org.coopmc.study.scenario.Notation.SPEED;
import static org.coopmc.study.scenario.Notation.STEP;
import static org.coopmc.study.scenario.ValueTypes.MEAN;
import static org.coopmc.study.scenario.ValueTypes.SAMPLES;
import static org.coopmc.study.scenario.ValueTypes.THRESHOLD;
import static org.coopmc.study.scenario.ValueTypes.nonNegative;
import static org.coopmc.study.scenario.ValueTypes.positive;
import static org.coopmc.study.scenario.ValueTypes.real;
import static org.coopmc.study.scenario.ValueTypes.vector;
import static org.coopmc.study.scenario.ValueTypes.whole;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.coopmc.channel.CountModel;
import org.coopmc.channel.Limits;
import org.coopmc.channel.Surface;
import org.coopmc.channel.Vector3;
import org.coopmc.detectors.Design;

/** Every key with its type, range and default. The defaults are those of Fang et al. (2019). */
final class Keys {
  /** The version of the file format, which is no setting. */
  static final String FORMAT = "format";

  /** The sweep, which is no setting. */
  static final String SWEEP = "study.sweep";

  /** The newest file format that this version reads, and the one that it writes. */
  static final int NEWEST_FORMAT = 1;

  static final Key<String> TITLE = new Key<>("title", ValueTypes.line(), "");
  static final Key<Optional<CountModel>> COUNTS =
      automatic("counts", ValueTypes.word(CountModel.class));

  static final Key<Double> DIFFUSION = new Key<>("medium.diffusion", positive(DIFFUSIVITY), 5e-9);
  static final Key<Vector3> FLOW = new Key<>("medium.flow", vector(SPEED), Vector3.ZERO);
  static final Key<Double> DEGRADATION = new Key<>("medium.degradation", nonNegative(RATE), 0.0);

  static final Key<Double> TRANSMIT = new Key<>("timing.transmit", positive(PHASE), 1e-3);
  static final Key<Double> REPORT = new Key<>("timing.report", positive(PHASE), 3e-4);
  static final Key<Double> INTERVAL = new Key<>("timing.interval", positive(PHASE), 1.3e-3);

  static final Key<Vector3> SOURCE =
      new Key<>("transmitter.position", vector(LENGTH), Vector3.ZERO);
  static final Key<Long> MOLECULES =
      new Key<>("transmitter.molecules", whole(1, Limits.MOLECULES), 10_000L);
  static final Key<Double> P1 = new Key<>("transmitter.p1", real(1), 0.5);
  static final Key<Long> SYMBOLS = new Key<>("transmitter.symbols", whole(1, Limits.SYMBOLS), 20L);

  static final LinkKeys RELAYS = LinkKeys.of("relay", TRANSMIT, Optional.of(1e-4), "fusion");
  static final Key<Optional<Long>> BUDGET =
      automatic("relays.budget", whole(0, Limits.RELAYS * Limits.MOLECULES));
  static final RelayKey<Long> ALLOCATION =
      RelayKey.listed("relays.allocation", whole(0, Limits.MOLECULES), Settings::allocation);
  static final RelayKey<Optional<Double>> GAIN =
      RelayKey.shared("relays.gain", MEAN.or("auto"), Optional.empty());
  static final RelayKey<Optional<Double>> RELAY_DIFFUSION =
      RelayKey.shared("relays.diffusion", positive(DIFFUSIVITY).or("auto"), Optional.empty());

  static final Key<Vector3> FUSION_POSITION =
      new Key<>("fusion.position", vector(LENGTH), new Vector3(2e-6, 0, 0));
  static final Key<Double> FUSION_RADIUS = new Key<>("fusion.radius", positive(LENGTH), 2e-7);
  static final Key<Surface> FUSION_SURFACE =
      new Key<>("fusion.surface", ValueTypes.surface(), Surface.PASSIVE);
  static final SamplingKeys FUSION_SAMPLING =
      new SamplingKeys(
          REPORT,
          new Key<>("fusion.samples", SAMPLES, 10L),
          automatic("fusion.step", positive(STEP)));
  static final Key<Optional<Long>> FUSION_THRESHOLD = automatic("fusion.threshold", THRESHOLD);
  static final Key<Double> FUSION_NOISE = new Key<>("fusion.noise", MEAN, 0.0);
  static final Key<Optional<String>> FUSION_RESPONSE =
      optional("fusion.response", ValueTypes.fileName());

  static final LinkKeys RECEIVERS =
      LinkKeys.of("receiver", INTERVAL, Optional.empty(), "receivers");
  static final Key<Long> MEMORY =
      new Key<>("receivers.memory", whole(0, Design.MAX_MEMORY), (long) Design.direct(1).memory());

  static final Key<Optional<List<ValueTypes.Name>>> DETECTORS =
      new Key<>("study.detectors", ValueTypes.names().or("all"), Optional.empty());
  static final AxisKeys X_AXIS = AxisKeys.of("study.figure.x");
  static final AxisKeys Y_AXIS = AxisKeys.of("study.figure.y");

  /** The keys that say how a study is drawn. */
  static final List<Key<?>> FIGURE =
      Stream.concat(X_AXIS.all().stream(), Y_AXIS.all().stream()).toList();

  /** The keys of a cooperative link. Fingerprints depend on their order. */
  static final List<Key<?>> COOPERATIVE =
      linkKeys(
          List.of(TRANSMIT, REPORT),
          RELAYS,
          List.of(BUDGET, ALLOCATION, GAIN, RELAY_DIFFUSION),
          List.of(
              FUSION_POSITION,
              FUSION_RADIUS,
              FUSION_SURFACE,
              FUSION_SAMPLING.samples(),
              FUSION_SAMPLING.step(),
              FUSION_THRESHOLD,
              RELAYS.votes(),
              RELAYS.rule(),
              FUSION_NOISE,
              FUSION_RESPONSE));

  /** The keys of a direct link. Fingerprints depend on their order. */
  static final List<Key<?>> DIRECT =
      linkKeys(
          List.of(INTERVAL),
          RECEIVERS,
          List.of(RECEIVERS.votes(), RECEIVERS.rule(), MEMORY),
          List.of());

  static final List<Key<?>> ALL =
      Stream.concat(COOPERATIVE.stream(), DIRECT.stream()).distinct().toList();

  /** The keys whose value is the name of a file. */
  static final List<Key<Optional<String>>> RESPONSES =
      List.of(RELAYS.response(), FUSION_RESPONSE, RECEIVERS.response());

  private Keys() {}

  private static List<Key<?>> linkKeys(
      List<Key<?>> timing, LinkKeys spheres, List<Key<?>> design, List<Key<?>> fusion) {
    return Stream.<List<Key<?>>>of(
            List.of(TITLE, COUNTS, DIFFUSION, FLOW, DEGRADATION),
            timing,
            List.of(SOURCE, MOLECULES, P1, SYMBOLS),
            spheres.placement(),
            List.of(spheres.radius(), spheres.surface()),
            List.of(spheres.sampling().samples(), spheres.sampling().step(), spheres.threshold()),
            design,
            List.of(spheres.noise(), spheres.response(), spheres.bounds()),
            fusion,
            List.of(DETECTORS),
            FIGURE)
        .flatMap(List::stream)
        .toList();
  }
}
