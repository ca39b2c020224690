package org.coopmc.study.run;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.coopmc.detectors.Detector;
import org.coopmc.study.results.AtomicFile;
import org.coopmc.study.results.Numbers;
import org.coopmc.study.results.OutputFormat;
import org.coopmc.study.results.Result;
import org.coopmc.study.results.ResultFields;
import org.coopmc.study.results.ResultFiles;
import org.coopmc.study.results.ResultTable;
import org.coopmc.study.scenario.Scenario;
import org.coopmc.study.scenario.Sweep;
import org.coopmc.study.tasks.Request;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Runs the sweeps of one or more scenarios in one folder, and publishes their results there.
 *
 * <p>Whatever stops it, opening the folder again with the same arguments goes on from the progress
 * saved, and ends in the same bytes.
 */
public final class StudyRun implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(StudyRun.class);

  private final Request request;
  private final StudyOptions options;
  private final StudyFolder folder;
  private final long totalPoints;
  private long pointsDone;
  private boolean published;

  private StudyRun(Request request, StudyOptions options, StudyFolder folder, long totalPoints) {
    this.request = request;
    this.options = options;
    this.folder = folder;
    this.totalPoints = totalPoints;
  }

  /**
   * Checks the scenarios, and then takes the folder.
   *
   * @param fingerprint tells this study from any other that the folder may hold
   * @param scenarios all that will be run
   */
  public static StudyRun open(
      Request request, StudyOptions options, String fingerprint, List<Scenario> scenarios)
      throws IOException {
    long points = 0;
    for (Scenario scenario : scenarios) {
      request.catalogue().detectors(scenario);
      options.effort().check(scenario.sweep().points().get(0).scenario().channel());
      points += scenario.sweep().points().size();
    }
    StudyFolder folder =
        StudyFolder.open(options.folder(), identity(request, options, fingerprint));
    return new StudyRun(request, options, folder, points);
  }

  /**
   * Returns the results of a scenario's sweep, showing each point's as it finishes.
   *
   * @param name the start of its progress files' names
   * @throws java.util.concurrent.CancellationException if interrupted, once progress is saved
   */
  public List<Result> run(String name, Scenario scenario) throws IOException {
    List<Sweep.Point> points = scenario.sweep().points();
    ResultTable table = new ResultTable();
    List<Result> results = new ArrayList<>();
    for (int index = 0; index < points.size(); index++) {
      Sweep.Point point = points.get(index);
      LOG.debug("{} {} of {}: {}", name, index + 1, points.size(), point.values());
      List<Detector> detectors =
          request.named().isEmpty()
              ? request.catalogue().detectors(point.scenario())
              : request.named();
      List<Result> rows =
          new PointRun(request, options, folder, name + "-" + (index + 1), point.scenario())
              .run(index, detectors, this::progress).stream()
                  .map(result -> result.at(point.values()))
                  .toList();
      results.addAll(rows);
      show(table.rows(rows));
      pointsDone++;
    }
    show(table.footnotes());
    return results;
  }

  /** Prints text among the rows, if the results are printed as a table. */
  public void show(String text) throws IOException {
    if (request.format() == OutputFormat.TABLE) {
      request.monitor().print(text);
    }
  }

  /**
   * Writes results.json and results.csv, then the report, and prints the results if they are wanted
   * as JSON or CSV.
   *
   * @param more further fields of the JSON document
   * @param report makes the other files, by their paths in the folder; the numbers are safe by then
   */
  public void publish(
      JsonNode scenario,
      Map<String, JsonNode> more,
      List<Result> results,
      Supplier<Map<String, byte[]>> report)
      throws IOException {
    long seed = request.seed();
    AtomicFile.Content<Writer> json =
        out -> ResultFiles.writeStudyJson(out, seed, scenario, more, results);
    AtomicFile.Content<Writer> csv = out -> ResultFiles.writeCsv(out, seed, results);
    AtomicFile.write(folder.output("results.json"), json);
    AtomicFile.write(folder.output("results.csv"), csv);
    for (Map.Entry<String, byte[]> file : report.get().entrySet()) {
      AtomicFile.write(folder.output(file.getKey()), file.getValue());
    }
    published = true;
    request.monitor().endProgress();
    if (request.format() != OutputFormat.TABLE) {
      (request.format() == OutputFormat.JSON ? json : csv).writeTo(request.out());
    }
    request.monitor().inform("The report is " + options.folder().resolve("report.html"));
  }

  @Override
  public void close() throws IOException {
    folder.close();
    if (!published) {
      request.monitor().endProgress();
      request
          .monitor()
          .inform(
              "Progress is kept in " + options.folder() + "; the same command goes on from there.");
    }
  }

  private void progress(double ofPoint) {
    request.monitor().progress(((double) pointsDone + ofPoint) / (double) totalPoints);
  }

  private static Map<String, String> identity(
      Request request, StudyOptions options, String fingerprint) {
    String named = request.named().stream().map(Detector::name).collect(Collectors.joining(","));
    Map<String, String> identity = new LinkedHashMap<>();
    identity.put("scenario", fingerprint);
    identity.put("--seed", Long.toString(request.seed()));
    identity.put("--detector", named.isEmpty() ? "unset" : named);
    identity.put("--engine", options.effort().engine().name());
    identity.put(
        "--history",
        options.histories().stream().map(ResultFields::word).collect(Collectors.joining(",")));
    long minErrors = options.effort().minErrors();
    String frames = Objects.toString(options.effort().maxFrames(), "unset");
    identity.put("--frames", minErrors == 0 ? frames : "unset");
    identity.put("--min-errors", minErrors == 0 ? "unset" : Long.toString(minErrors));
    identity.put("--max-frames", minErrors == 0 ? "unset" : frames);
    identity.put("--precision", Numbers.exact(options.precision()));
    return identity;
  }
}
