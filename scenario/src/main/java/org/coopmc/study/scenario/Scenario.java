package org.coopmc.study.scenario;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.coopmc.channel.Channel;
import org.coopmc.channel.Checks;
import org.coopmc.channel.InvalidInputException;
import org.coopmc.channel.Link;
import org.coopmc.channel.Vector3;
import org.coopmc.detectors.Design;
import org.coopmc.detectors.Detector;
import org.coopmc.detectors.Relaying;
import org.coopmc.scenario.text.Spelling;
import org.coopmc.scenario.text.TextInput;
import org.coopmc.study.scenario.RelayKey.Values;
import org.coopmc.study.scenario.ValueTypes.Name;
import org.jspecify.annotations.Nullable;

/**
 * A link, its design and a study of it, as a YAML or JSON file describes them. Immutable and
 * thread-safe; all values are in SI units.
 *
 * <p>Reading checks everything, including response files and every point of the sweep, but computes
 * no taps. What is wrong throws {@link InvalidInputException}, naming the file, line, key and
 * cause.
 */
public final class Scenario {
  private static final int LARGEST_FILE = 1 << 20;

  private final Draft draft;
  private final Settings settings;
  private final Setup setup;
  private final Optional<ResponseFile> firstHop;
  private final Optional<ResponseFile> secondHop;
  private @Nullable Channel channel;

  Scenario(Draft draft) {
    this.draft = draft;
    this.settings = draft.settings();
    this.setup = Setup.of(settings);
    this.firstHop = draft.responses().of(settings, Keys.RELAY_RESPONSE);
    this.secondHop = draft.responses().of(settings, Keys.FUSION_RESPONSE);
  }

  /**
   * Reads a file of at most 1 MB. Response files are looked for relative to its folder.
   *
   * @param overrides each as {@code KEY=VALUE}, the value written as in a file
   */
  public static Scenario read(Path file, List<String> overrides) {
    String name = file.toString();
    StringWriter text = new StringWriter();
    boolean guessed;
    try (InputStream in = TextInput.open(file)) {
      byte[] bytes = in.readNBytes(LARGEST_FILE + 1);
      checkSize(bytes.length, name);
      Reader reader = TextInput.decode(new ByteArrayInputStream(bytes), name);
      reader.transferTo(text);
      guessed = TextInput.hasGuessed(reader);
    } catch (IOException e) {
      throw TextInput.unreadable(name, e);
    }
    Draft draft = Draft.parse(text.toString(), name, file.resolveSibling(""), overrides);
    if (guessed && draft.settings().get(Keys.TITLE).chars().anyMatch(c -> c > 0x7f)) {
      draft = draft.noting(name + " is not UTF-8, so its title was read as Windows-1252");
    }
    return checked(draft);
  }

  /**
   * Reads the text of a file. Response files are looked for relative to the working folder.
   *
   * @param name what messages call it
   * @param overrides each as {@code KEY=VALUE}, the value written as in a file
   */
  public static Scenario parse(String text, String name, List<String> overrides) {
    checkSize(text.length(), name);
    return checked(Draft.parse(text, name, Path.of(""), overrides));
  }

  /**
   * Returns a position as a scenario writes it, such as {@code (2, 0.6, 0) um}, to the last bit.
   */
  public static String notation(Vector3 position) {
    return Notation.LENGTH.print(position);
  }

  /** Returns the name of the file that this was read from. */
  public String name() {
    return settings.name();
  }

  /** Returns the title, which is free text on one line. */
  public Optional<String> title() {
    return Optional.of(settings.get(Keys.TITLE)).filter(title -> !title.isEmpty());
  }

  /** Returns the geometry and timing, which measured responses do not follow. */
  public Link link() {
    return setup.link();
  }

  /** Returns the taps, measured where the scenario says so. The first call computes them. */
  public synchronized Channel channel() {
    if (channel == null) {
      Channel formula = Channel.of(link());
      Channel first = firstHop.map(file -> formula.withFirstHop(file.response())).orElse(formula);
      channel = secondHop.map(file -> first.withSecondHop(file.response())).orElse(first);
    }
    return channel;
  }

  /** Returns the design. A threshold that is {@code auto} is 1 here, and is yet to be chosen. */
  public Design design() {
    return setup.design();
  }

  /** Returns the molecules that the relays share: the allocation's sum if only that is given. */
  public long budget() {
    return setup.budget();
  }

  /** Tells whether {@code relays.threshold} is {@code auto}. */
  public boolean autoRelayThreshold() {
    return settings.get(Keys.RELAY_THRESHOLD).of(0).isEmpty();
  }

  /** Tells whether {@code fusion.threshold} is {@code auto}. */
  public boolean autoFusionThreshold() {
    return settings.get(Keys.FUSION_THRESHOLD).isEmpty();
  }

  /** Returns the low and the high corner of the box in which relays may be placed, if given. */
  public Optional<List<Vector3>> bounds() {
    return settings.get(Keys.BOUNDS);
  }

  /**
   * Returns the detectors of {@code study.detectors} as the known names spell them, or all of those
   * if the key is absent. A name that is unknown, here or in the sweep, is refused.
   */
  public List<String> detectors(Collection<String> known) {
    draft.axes().stream()
        .flatMap(axis -> axis.columns().stream().flatMap(List::stream))
        .filter(value -> value.key().equals(Keys.DETECTORS))
        .forEach(value -> resolve(value.change().apply(settings), known));
    return resolve(settings, known);
  }

  /** Returns the sweep; without one in the file, it has this scenario as its only point. */
  public Sweep sweep() {
    return new Sweep(draft);
  }

  /** Returns a line for each thing that runs but may not be meant, such as overlapping spheres. */
  public List<String> warnings() {
    return Stream.concat(
            draft.notes().stream(), Warnings.of(link(), settings, draft.responses()).stream())
        .toList();
  }

  /**
   * Returns every value used, as a new tree that is valid as an input file and gives the same
   * results to the last bit. Response files have absolute paths, so it can be saved anywhere. A
   * default that follows a swept key stays {@code auto}.
   */
  public JsonNode tree() {
    return Echo.of(draft, setup, (name, key) -> draft.responses().absolute(name));
  }

  /** Returns {@link #tree} as YAML. */
  public String yaml() {
    return YamlWriter.document(tree());
  }

  /** Returns the YAML to save as the given file, with response paths relative to it if near. */
  public String yamlFor(Path file) {
    Path folder = file.toAbsolutePath().resolveSibling("");
    return YamlWriter.document(
        Echo.of(draft, setup, (name, key) -> draft.responses().from(folder, name)));
  }

  /**
   * Returns a SHA-256 digest of every value, the sweep and the taps in response files. Comments,
   * spellings, units and the places of files do not change it.
   */
  public String fingerprint() {
    return Echo.digest(
        YamlWriter.document(
            Echo.of(draft, setup, (name, key) -> draft.responses().read(name, key).digest())));
  }

  /** Returns this scenario with more {@code KEY=VALUE} overrides. */
  public Scenario with(List<String> overrides) {
    return checked(draft.with(overrides));
  }

  /**
   * Returns this scenario with a design found for a detector, and without its sweep. It takes the
   * allocation and the thresholds that the detector uses; the budget and the rest stay.
   *
   * @param positions one for each relay in use
   */
  public Scenario withDesign(Detector detector, Design design, List<Vector3> positions) {
    Checks.onePerRelay("the list of positions", positions.size(), settings.relays());
    List<Vector3> all = new ArrayList<>(positions);
    all.addAll(settings.positions().subList(positions.size(), settings.positions().size()));
    Settings changed =
        settings
            .with(Keys.POSITIONS, Values.each(all))
            .with(Keys.BUDGET, Optional.of(budget()))
            .with(Keys.ALLOCATION, Values.each(boxed(design.allocation())));
    if (detector.relaying() == Relaying.DECODE) {
      List<Long> thresholds = boxed(design.relayThresholds());
      changed =
          changed.with(
              Keys.RELAY_THRESHOLD, Values.each(thresholds.stream().map(Optional::of).toList()));
    }
    if (detector.usesFusionThreshold()) {
      changed = changed.with(Keys.FUSION_THRESHOLD, Optional.of(design.fusionThreshold()));
    }
    return new Scenario(draft.at(changed));
  }

  private static List<Long> boxed(long[] values) {
    return Arrays.stream(values).boxed().toList();
  }

  private static Scenario checked(Draft draft) {
    Scenario scenario = new Scenario(draft);
    scenario.sweep().check();
    return scenario;
  }

  private static void checkSize(int size, String name) {
    if (size > LARGEST_FILE) {
      throw new InvalidInputException(name + " is larger than 1 MB, the limit for a scenario");
    }
  }

  private static List<String> resolve(Settings settings, Collection<String> known) {
    return settings
        .get(Keys.DETECTORS)
        .map(names -> names.stream().map(name -> resolve(name, known)).toList())
        .orElseGet(() -> List.copyOf(known));
  }

  private static String resolve(Name name, Collection<String> known) {
    for (String candidate : known) {
      if (Spelling.plain(candidate).equals(name.text())) {
        return candidate;
      }
    }
    throw name.origin()
        .refuse(
            Keys.DETECTORS.path(),
            "unknown detector %s; %s"
                .formatted(Spelling.quote(name.text()), Spelling.suggest(name.text(), known)));
  }
}
