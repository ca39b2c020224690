package org.coopmc.scenario.advice;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.coopmc.channel.Link;
import org.coopmc.channel.Sphere;
import org.coopmc.scenario.keys.Assignment;
import org.coopmc.scenario.keys.Key;
import org.coopmc.scenario.keys.KeyValues;
import org.coopmc.scenario.keys.Keys;
import org.coopmc.scenario.link.ResponseFile;
import org.coopmc.scenario.link.Responses;
import org.coopmc.scenario.link.Setup;
import org.coopmc.scenario.sweep.SweepAxis;

/** What runs, but may not be what the user meant. Each cause takes one line. */
public final class Warnings {
  private static final List<Key<?>> FIRST_HOP =
      List.of(
          Keys.MOLECULES,
          Keys.SOURCE,
          Keys.RELAYS.radius(),
          Keys.RELAYS.sampling().samples(),
          Keys.RELAYS.sampling().step());
  private static final List<Key<?>> SECOND_HOP =
      List.of(
          Keys.RELAY_DIFFUSION,
          Keys.FUSION_POSITION,
          Keys.FUSION_RADIUS,
          Keys.FUSION_SAMPLING.samples(),
          Keys.FUSION_SAMPLING.step());
  private static final List<Key<?>> BOTH_HOPS =
      List.of(Keys.DIFFUSION, Keys.FLOW, Keys.DEGRADATION, Keys.TRANSMIT, Keys.REPORT);

  private Warnings() {}

  public static List<String> of(Setup setup, Responses responses) {
    KeyValues settings = setup.settings();
    if (settings.isDirect()) {
      return List.of();
    }
    Link link = setup.link();
    boolean firstHop = settings.get(settings.link().response()).isEmpty();
    boolean secondHop = settings.get(Keys.FUSION_RESPONSE).isEmpty();
    List<Sphere> relays = link.relays().stream().map(relay -> relay.sphere()).toList();
    Sphere fusion = link.fusion().sphere();
    Cases overlaps = new Cases();
    Cases sources = new Cases();
    for (int k = 0; k < relays.size(); k++) {
      Sphere relay = relays.get(k);
      for (int other = k + 1; firstHop && other < relays.size(); other++) {
        overlaps.add(relay.overlaps(relays.get(other)), "relays %s and %s", k, other);
      }
      overlaps.add(secondHop && relay.overlaps(fusion), "relay %s and the fusion centre", k, k);
      boolean holdsSource = firstHop && relay.contains(link.transmitter().position());
      sources.add(holdsSource, "the transmitter is inside relay %s", k, k);
      boolean inFusion = secondHop && fusion.contains(relay.centre());
      sources.add(inFusion, "relay %s releases inside the fusion centre", k, k);
    }
    List<String> warnings = new ArrayList<>();
    overlaps.report(" overlap", "the count model ignores that they share a volume", warnings);
    sources.report("", "its samples are correlated, which the count model misses", warnings);
    for (Key<Optional<String>> key : List.of(settings.link().response(), Keys.FUSION_RESPONSE)) {
      Optional<ResponseFile> file = responses.of(settings, key);
      int listed = settings.positions().size();
      if (file.filter(f -> f.relays() > listed).isPresent()) {
        warnings.add(key + " has columns for more relays than the scenario's " + listed);
      }
      if (file.filter(ResponseFile::startsLate).isPresent()) {
        warnings.add(key + " is zero at lag 0, the interval of the release; lags count from 0");
      }
    }
    return warnings;
  }

  /** Names the keys that are set or swept in vain, since measured taps replace the formula. */
  public static Optional<String> ignoredKeys(
      KeyValues settings, List<Assignment> set, List<SweepAxis> axes) {
    boolean first = settings.get(settings.link().response()).isPresent();
    boolean second = settings.get(Keys.FUSION_RESPONSE).isPresent();
    List<String> ignored =
        Stream.concat(set.stream(), SweepAxis.heads(axes).stream())
            .map(Assignment::key)
            .filter(
                key ->
                    (first && FIRST_HOP.contains(key))
                        || (second && SECOND_HOP.contains(key))
                        || (first && second && BOTH_HOPS.contains(key)))
            .map(Key::path)
            .distinct()
            .toList();
    return ignored.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "changing " + String.join(", ", ignored) + " has no effect on a measured response");
  }

  /** The first case of some kind, and how many there are. */
  private static final class Cases {
    private String first = "";
    private int count;

    void add(boolean occurs, String description, int relay, int other) {
      if (occurs && count++ == 0) {
        first = description.formatted(relay + 1, other + 1);
      }
    }

    void report(String verb, String consequence, List<String> warnings) {
      if (count > 0) {
        String more = count > 1 ? " (and " + (count - 1) + " more like it)" : "";
        warnings.add(first + verb + more + ": " + consequence);
      }
    }
  }
}
