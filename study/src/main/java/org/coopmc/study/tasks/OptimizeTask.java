package org.coopmc.study.tasks;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.DoubleNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.LongNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.coopmc.analysis.Bits;
import org.coopmc.channel.Vector3;
import org.coopmc.detectors.Detector;
import org.coopmc.detectors.Detectors;
import org.coopmc.optimization.design.Box;
import org.coopmc.optimization.design.DesignOptimizer;
import org.coopmc.optimization.design.DesignProblem;
import org.coopmc.optimization.design.DesignResult;
import org.coopmc.optimization.design.RatedDesign;
import org.coopmc.optimization.design.Variable;
import org.coopmc.study.results.AtomicFile;
import org.coopmc.study.results.DesignTable;
import org.coopmc.study.results.Result;
import org.coopmc.study.results.ResultFields;
import org.coopmc.study.scenario.Scenario;

/** Improves a scenario's design for each detector, and prints it before and after. */
public final class OptimizeTask {
  private final Request request;
  private final DesignOptimizer optimizer;
  private final Set<Variable> variables;
  private final Optional<Bits> bits;

  /** Creates the task, for the symbol after given bits or else for the frame average. */
  public OptimizeTask(
      Request request, DesignOptimizer optimizer, Set<Variable> variables, Optional<Bits> bits) {
    this.request = request;
    this.optimizer = optimizer.withSeed(request.seed()).withThreads(request.threads());
    this.variables = variables;
    this.bits = bits;
  }

  /** Optimises, and prints the results. */
  public void run(Scenario scenario) throws IOException {
    request.warnAbout(scenario);
    print(scenario, detectors().stream().map(detector -> optimize(scenario, detector)).toList());
  }

  /** Optimises for one detector, and also saves the scenario with the design found. */
  public void runAndSave(Scenario scenario, Path file) throws IOException {
    Request.requireOne("--save", detectors());
    request.warnAbout(scenario);
    try (AtomicFile saved = AtomicFile.create(file)) {
      Improvement found = optimize(scenario, detectors().get(0));
      print(scenario, List.of(found));
      saved.writer().write(found.scenario().yamlFor(file));
      saved.commit();
    }
  }

  private List<Detector> detectors() {
    return request.named().isEmpty() ? List.of(Detectors.SD_ML) : request.named();
  }

  private Improvement optimize(Scenario scenario, Detector detector) {
    Plan start = new Planner(request.threads()).plan(scenario, detector, bits);
    DesignProblem problem =
        DesignProblem.of(scenario.channel(), detector, start.design(), scenario.budget())
            .varying(variables)
            .withAutomaticThresholds(scenario.autoRelayThreshold(), scenario.autoFusionThreshold());
    problem = bits.map(problem::afterBits).orElse(problem);
    problem =
        scenario
            .bounds()
            .map(b -> new Box(b.get(0), b.get(1)))
            .map(problem::within)
            .orElse(problem);
    DesignResult found = optimizer.optimize(problem);

    Plan noted = start.noting(found.notes()).noting(found.approximations());
    Result before = describe(scenario, noted, found.before());
    Result after =
        describe(scenario, noted, found.after())
            .with("initial_error_probability", DoubleNode.valueOf(before.estimate().value()))
            .with("initial_standard_error", DoubleNode.valueOf(before.estimate().standardError()))
            .with("evaluations", LongNode.valueOf(found.evaluations()));
    JsonNode initial =
        ResultFields.toJson(before.settings()).set("positions", before.details().get("positions"));
    for (Map.Entry<String, JsonNode> field : initial.properties()) {
      after = after.with("initial_" + field.getKey(), field.getValue());
    }
    List<Vector3> positions = positions(scenario, found.after());
    return new Improvement(
        before, after, scenario.withDesign(detector, found.after().design(), positions));
  }

  private Result describe(Scenario scenario, Plan noted, RatedDesign rated) {
    ArrayNode positions = JsonNodeFactory.instance.arrayNode();
    positions(scenario, rated).stream().map(Scenario::notation).forEach(positions::add);
    Plan plan = new Plan(noted.detector(), rated.design(), noted.notes());
    Result result =
        Analyst.result(rated.channel(), plan, rated.error()).with("positions", positions);
    return bits.map(b -> result.with("after_bits", TextNode.valueOf(b.text()))).orElse(result);
  }

  private static List<Vector3> positions(Scenario scenario, RatedDesign rated) {
    return rated.channel().geometry().orElse(scenario.link()).relays().stream()
        .map(relay -> relay.sphere().centre())
        .toList();
  }

  private void print(Scenario scenario, List<Improvement> found) throws IOException {
    request.print(
        scenario,
        found.stream().map(Improvement::after).toList(),
        found.stream()
            .map(i -> DesignTable.of(i.before(), i.after()))
            .collect(Collectors.joining("\n")));
  }

  private record Improvement(Result before, Result after, Scenario scenario) {}
}
