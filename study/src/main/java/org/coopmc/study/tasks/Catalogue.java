package org.coopmc.study.tasks;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.coopmc.channel.InvalidInputException;
import org.coopmc.detectors.Detector;
import org.coopmc.scenario.text.Spelling;
import org.coopmc.simulation.Engine;
import org.coopmc.study.scenario.Scenario;

/** The detectors and engines that users can ask for, by name in any letter case. */
public final class Catalogue {
  private final Map<String, Detector> detectors;
  private final Map<String, Engine> engines;

  /** Creates a catalogue in the given order, refusing two entries of one name. */
  public Catalogue(Collection<Detector> detectors, Collection<Engine> engines) {
    this.detectors = byName("detectors", detectors, Detector::name);
    this.engines = byName("engines", engines, Engine::name);
  }

  /** Returns every detector. */
  public List<Detector> detectors() {
    return List.copyOf(detectors.values());
  }

  /** Returns the named detectors, each once. */
  public List<Detector> detectors(List<String> names) {
    return names.stream().map(name -> find("--detector", name, detectors)).distinct().toList();
  }

  /** Returns the detectors of a scenario's study. */
  public List<Detector> detectors(Scenario scenario) {
    return detectors(scenario.detectors(detectors().stream().map(Detector::name).toList()));
  }

  /** Returns the named engine. */
  public Engine engine(String name) {
    return find("--engine", name, engines);
  }

  private static <T> T find(String option, String name, Map<String, T> known) {
    T found = known.get(Spelling.plain(name));
    if (found == null) {
      throw new InvalidInputException(
          option
              + ": unknown name "
              + Spelling.quote(name)
              + "; "
              + Spelling.suggest(name, known.keySet()));
    }
    return found;
  }

  private static <T> Map<String, T> byName(
      String kind, Collection<T> entries, Function<T, String> name) {
    Map<String, T> map = new LinkedHashMap<>();
    for (T entry : entries) {
      if (map.put(Spelling.plain(name.apply(entry)), entry) != null) {
        throw new InvalidInputException(
            "two " + kind + " on the class path are named " + name.apply(entry));
      }
    }
    return map;
  }
}
