package org.coopmc.study.tasks;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.coopmc.channel.InvalidInputException;
import org.coopmc.detectors.Detector;
import org.coopmc.study.results.OutputFormat;
import org.coopmc.study.results.Result;
import org.coopmc.study.results.ResultFiles;
import org.coopmc.study.results.ResultTable;
import org.coopmc.study.scenario.Scenario;

/**
 * What all tasks are told, whichever command they serve.
 *
 * @param catalogue all that can be asked for by name
 * @param named the detectors that the user asked for; empty for the task's default
 * @param seed the seed of every random number
 * @param threads how many threads may work
 * @param format how to print results
 * @param out where to print them
 * @param monitor where progress and warnings go
 */
public record Request(
    Catalogue catalogue,
    List<Detector> named,
    long seed,
    int threads,
    OutputFormat format,
    Writer out,
    Monitor monitor) {

  /** More threads than this would only take memory, so a larger request gets this many. */
  public static final int MAX_THREADS = 1024;

  /** Copies the list. */
  public Request {
    named = List.copyOf(named);
  }

  /** Returns the detectors that the user named, or else all. */
  List<Detector> detectors() {
    return named.isEmpty() ? catalogue.detectors() : named;
  }

  /** Passes on the warnings of a scenario that is run without its sweep. */
  public void warnAbout(Scenario scenario) {
    scenario.warnings().forEach(monitor::warn);
    if (!scenario.sweep().axes().isEmpty()) {
      monitor.inform("note: only 'run' follows study.sweep; using the scenario's own values");
    }
  }

  /** Refuses an option that writes one detector's file, unless there is one detector. */
  static void requireOne(String option, List<Detector> detectors) {
    if (detectors.size() != 1) {
      throw new InvalidInputException(
          option + " is for one detector; name it, as in --detector sd-ml");
    }
  }

  /** Prints results in the format asked for. */
  void print(Scenario scenario, List<Result> results) throws IOException {
    print(scenario, results, ResultTable.of(results));
  }

  /** Prints results in the format asked for, with the task's own table. */
  void print(Scenario scenario, List<Result> results, String table) throws IOException {
    monitor.endProgress();
    switch (format) {
      case TABLE -> out.write(table);
      case JSON -> ResultFiles.writeJson(out, seed, scenario.tree(), results);
      case CSV -> ResultFiles.writeCsv(out, seed, results);
    }
  }
}
