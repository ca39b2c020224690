package org.coopmc.study.scenario;

import static org.coopmc.study.scenario.Notation.DIFFUSIVITY;
import static org.coopmc.study.scenario.Notation.LENGTH;
import static org.coopmc.study.scenario.Notation.PHASE;
import static org.coopmc.study.scenario.Notation.RATE;
import static org.coopmc.study.scenario.Notation.SPEED;
import static org.coopmc.study.scenario.Notation.STEP;
import static org.coopmc.study.scenario.ValueTypes.nonNegative;
import static org.coopmc.study.scenario.ValueTypes.positive;
import static org.coopmc.study.scenario.ValueTypes.real;
import static org.coopmc.study.scenario.ValueTypes.vector;
import static org.coopmc.study.scenario.ValueTypes.whole;

import java.util.List;
import java.util.Optional;
import org.coopmc.channel.Limits;
import org.coopmc.channel.Vector3;
import org.coopmc.detectors.DecisionRule;

/** Every key with its type, range and default. The defaults are those of Fang et al. (2019). */
final class Keys {
  /** The two keys that hold no setting. */
  static final String FORMAT = "format";

  static final String SWEEP = "study.sweep";

  /** The newest file format that this version reads, and the one that it writes. */
  static final int NEWEST_FORMAT = 1;

  private static final ValueType<Long> SAMPLES = whole(1, Limits.SAMPLES);
  private static final ValueType<Long> RELAYS = whole(1, Limits.RELAYS);
  private static final ValueType<Long> THRESHOLD = whole(0, 1_000_000_000_000_000L);
  private static final ValueType<Double> MEAN = real(Limits.MOLECULES);

  static final Key<String> TITLE = new Key<>("title", ValueTypes.line(), "");

  static final Key<Double> DIFFUSION = new Key<>("medium.diffusion", positive(DIFFUSIVITY), 5e-9);
  static final Key<Vector3> FLOW = new Key<>("medium.flow", vector(SPEED), Vector3.ZERO);
  static final Key<Double> DEGRADATION = new Key<>("medium.degradation", nonNegative(RATE), 0.0);

  static final Key<Double> TRANSMIT = new Key<>("timing.transmit", positive(PHASE), 1e-3);
  static final Key<Double> REPORT = new Key<>("timing.report", positive(PHASE), 3e-4);

  static final Key<Vector3> SOURCE =
      new Key<>("transmitter.position", vector(LENGTH), Vector3.ZERO);
  static final Key<Long> MOLECULES =
      new Key<>("transmitter.molecules", whole(1, Limits.MOLECULES), 10_000L);
  static final Key<Double> P1 = new Key<>("transmitter.p1", real(1), 0.5);
  static final Key<Long> SYMBOLS = new Key<>("transmitter.symbols", whole(1, Limits.SYMBOLS), 20L);

  static final RelayKey<Vector3> POSITIONS =
      RelayKey.listed("relays.positions", vector(LENGTH), settings -> List.of());
  static final Key<Optional<Long>> COUNT = automatic("relays.count", RELAYS);
  static final RelayKey<Double> RELAY_RADIUS =
      RelayKey.shared("relays.radius", positive(LENGTH), 2e-7);
  static final Key<Long> RELAY_SAMPLES = new Key<>("relays.samples", SAMPLES, 5L);
  static final Key<Double> RELAY_STEP = new Key<>("relays.step", positive(STEP), 1e-4);
  static final RelayKey<Optional<Long>> RELAY_THRESHOLD =
      RelayKey.shared("relays.threshold", THRESHOLD.or("auto"), Optional.empty());
  static final Key<Optional<Long>> BUDGET =
      automatic("relays.budget", whole(0, Limits.RELAYS * Limits.MOLECULES));
  static final RelayKey<Long> ALLOCATION =
      RelayKey.listed("relays.allocation", whole(0, Limits.MOLECULES), Settings::allocation);
  static final RelayKey<Optional<Double>> GAIN =
      RelayKey.shared("relays.gain", MEAN.or("auto"), Optional.empty());
  static final RelayKey<Optional<Double>> RELAY_DIFFUSION =
      RelayKey.shared("relays.diffusion", positive(DIFFUSIVITY).or("auto"), Optional.empty());
  static final RelayKey<Double> RELAY_NOISE = RelayKey.shared("relays.noise", MEAN, 0.0);
  static final Key<Optional<String>> RELAY_RESPONSE =
      optional("relays.response", ValueTypes.fileName());
  static final Key<Optional<List<Vector3>>> BOUNDS = optional("relays.bounds", ValueTypes.box());

  static final Key<Vector3> FUSION_POSITION =
      new Key<>("fusion.position", vector(LENGTH), new Vector3(2e-6, 0, 0));
  static final Key<Double> FUSION_RADIUS = new Key<>("fusion.radius", positive(LENGTH), 2e-7);
  static final Key<Long> FUSION_SAMPLES = new Key<>("fusion.samples", SAMPLES, 10L);
  static final Key<Optional<Double>> FUSION_STEP = automatic("fusion.step", positive(STEP));
  static final Key<Optional<Long>> FUSION_THRESHOLD = automatic("fusion.threshold", THRESHOLD);
  static final Key<Optional<Long>> VOTES = automatic("fusion.votes", RELAYS);
  static final Key<DecisionRule> RULE =
      new Key<>("fusion.rule", ValueTypes.rule(), DecisionRule.ML);
  static final Key<Double> FUSION_NOISE = new Key<>("fusion.noise", MEAN, 0.0);
  static final Key<Optional<String>> FUSION_RESPONSE =
      optional("fusion.response", ValueTypes.fileName());

  static final Key<Optional<List<ValueTypes.Name>>> DETECTORS =
      new Key<>("study.detectors", ValueTypes.names().or("all"), Optional.empty());

  /** In the order in which they are written. */
  static final List<Key<?>> ALL =
      List.of(
          TITLE,
          DIFFUSION,
          FLOW,
          DEGRADATION,
          TRANSMIT,
          REPORT,
          SOURCE,
          MOLECULES,
          P1,
          SYMBOLS,
          POSITIONS,
          COUNT,
          RELAY_RADIUS,
          RELAY_SAMPLES,
          RELAY_STEP,
          RELAY_THRESHOLD,
          BUDGET,
          ALLOCATION,
          GAIN,
          RELAY_DIFFUSION,
          RELAY_NOISE,
          RELAY_RESPONSE,
          BOUNDS,
          FUSION_POSITION,
          FUSION_RADIUS,
          FUSION_SAMPLES,
          FUSION_STEP,
          FUSION_THRESHOLD,
          VOTES,
          RULE,
          FUSION_NOISE,
          FUSION_RESPONSE,
          DETECTORS);

  private Keys() {}

  static boolean namesAFile(Key<?> key) {
    return key.equals(RELAY_RESPONSE) || key.equals(FUSION_RESPONSE);
  }

  private static <T> Key<Optional<T>> automatic(String path, ValueType<T> type) {
    return new Key<>(path, type.or("auto"), Optional.empty());
  }

  private static <T> Key<Optional<T>> optional(String path, ValueType<T> type) {
    return new Key<>(path, type.or("none"), Optional.empty());
  }
}
