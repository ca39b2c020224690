package org.coopmc.study.paper;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.coopmc.detectors.Detector;
import org.coopmc.study.report.Page;
import org.coopmc.study.results.Result;
import org.coopmc.study.results.ResultTable;
import org.coopmc.study.results.Version;
import org.coopmc.study.run.StudyOptions;
import org.coopmc.study.run.StudyRun;
import org.coopmc.study.scenario.Scenario;
import org.coopmc.study.tasks.Request;

/** Computes the paper's figures in one resumable folder, and judges its claims by them. */
public final class Reproduction {
  private final Request request;
  private final StudyRun study;

  private Reproduction(Request request, StudyRun study) {
    this.request = request;
    this.study = study;
  }

  /**
   * Runs the reproduction, and writes its results, figures and report.
   *
   * @param figures some of {@link PaperFigure#shortNames}; none for all
   * @param overrides each as {@code KEY=VALUE}, for every scenario
   * @throws org.coopmc.channel.InvalidInputException before any work, if a name is unknown or an
   *     override takes away what a figure shows
   */
  public static void run(
      Request request, StudyOptions options, List<String> figures, List<String> overrides)
      throws IOException {
    List<PaperFigure> wanted = figures.stream().map(PaperFigure::named).toList();
    Map<PaperScenario, Scenario> scenarios = new EnumMap<>(PaperScenario.class);
    Map<String, Scenario> sweeps = new LinkedHashMap<>();
    for (PaperScenario experiment : PaperScenario.values()) {
      if (wanted.isEmpty() || wanted.contains(experiment.figure())) {
        Scenario scenario = experiment.scenario(overrides);
        scenarios.put(experiment, scenario);
        sweeps.put(experiment.shortName(), scenario);
      }
    }
    List<String> warnings = new ArrayList<>();
    scenarios.forEach(
        (experiment, scenario) ->
            scenario.sweep().warnings().forEach(w -> warnings.add(experiment.about(w))));
    warnings.forEach(request.monitor()::warn);
    try (StudyRun study = StudyRun.open(request, options, sweeps)) {
      new Reproduction(request, study).publish(scenarios, warnings);
    }
  }

  private void publish(Map<PaperScenario, Scenario> scenarios, List<String> warnings)
      throws IOException {
    Map<PaperScenario, List<Result>> rows = new EnumMap<>(PaperScenario.class);
    ObjectNode trees = JsonNodeFactory.instance.objectNode();
    for (Map.Entry<PaperScenario, Scenario> entry : scenarios.entrySet()) {
      rows.put(entry.getKey(), compute(entry.getKey(), entry.getValue()));
      trees.set(entry.getKey().shortName(), entry.getValue().tree());
    }
    Findings findings = new Findings(rows);
    warnings.addAll(study.warnings());
    // A claim about a whole sweep cannot be judged by a part of it.
    List<Claim> claims = study.isPartial() ? List.of() : findings.claims();
    study.show(claims.isEmpty() ? "" : "The paper's claims\n");
    for (Claim claim : claims) {
      study.show("%-14s %s\n".formatted(claim.verdict().words(), claim.statement()));
    }
    Map<String, JsonNode> more = new LinkedHashMap<>();
    more.put("scenarios", trees);
    more.put("claims", toJson(claims));
    study.publish(
        trees.iterator().next(),
        more,
        findings.allRows(),
        () -> {
          Page page = new Page(PaperReport.TITLE, request.seed(), Version.RELEASE);
          if (study.isPartial()) {
            page.markPartial();
          }
          return new PaperReport(scenarios, findings, page).write(warnings, claims);
        });
  }

  private List<Result> compute(PaperScenario experiment, Scenario scenario) throws IOException {
    study.show(experiment.about(scenario.title().orElse("")) + "\n");
    List<Result> rows =
        experiment.isSimulated()
            ? study.runWithPhysical(experiment.shortName())
            : search(experiment);
    study.show("\n");
    return rows.stream()
        .map(row -> row.with("figure", TextNode.valueOf(experiment.figure().shortName())))
        .map(row -> row.with("scenario", TextNode.valueOf(experiment.shortName())))
        .toList();
  }

  private List<Result> search(PaperScenario experiment) throws IOException {
    Detector detector = request.catalogue().detectors(List.of("sd-ml")).get(0);
    List<Result> rows =
        study.search(
            experiment.shortName(),
            (point, progress) ->
                new AllocationSearch(point, detector)
                    .rows(request.seed(), request.threads(), progress));
    study.show(
        ResultTable.of(
            rows.stream()
                .filter(row -> row.details().containsKey(Splits.SOLVER))
                .map(Reproduction::bySolver)
                .toList()));
    return rows;
  }

  /** Puts a row's solver in its point, where a table shows it. */
  private static Result bySolver(Result row) {
    Map<String, JsonNode> point = new LinkedHashMap<>(row.point());
    point.put(Splits.SOLVER, PaperScenario.value(row.details(), Splits.SOLVER));
    return row.at(point);
  }

  private static ArrayNode toJson(List<Claim> claims) {
    ArrayNode json = JsonNodeFactory.instance.arrayNode();
    for (Claim claim : claims) {
      ObjectNode one =
          json.addObject()
              .put("claim", claim.statement())
              .put("verdict", claim.verdict().key())
              .put("reasoning", claim.reasoning());
      claim.evidence().forEach(one.putArray("evidence")::add);
      one.put("cause", claim.cause().isEmpty() ? null : claim.cause());
    }
    return json;
  }
}
