package org.coopmc.app;

import com.google.inject.Injector;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.coopmc.optimization.design.DesignOptimizer;
import org.coopmc.optimization.design.Variable;
import org.coopmc.study.tasks.OptimizeTask;
import org.coopmc.study.tasks.Request;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "optimize",
    description = {
      "Find the best split of molecules, thresholds or relay positions.",
      "The default detector is sd-ml, or on a direct link constant."
    },
    footer = {
      "  coopmc optimize examples/three-relays.yaml --after-bits 101100101",
      "  coopmc optimize examples/direct.yaml --detector constant,vote",
      "  coopmc optimize link.yaml --vary allocation,thresholds --save best.yaml",
      "  coopmc optimize link.yaml --vary positions --set 'relays.bounds=[(1,-1,0) um, (2,1,0) um]'"
    })
final class OptimizeCommand extends ScenarioCommand {
  @Option(
      names = "--vary",
      order = 1,
      paramLabel = "WHAT",
      split = ",",
      completionCandidates = Names.OfVariables.class,
      description = "Any of ${COMPLETION-CANDIDATES} (allocation; on a direct link, thresholds).")
  private List<Variable> variables = List.of();

  @Option(
      names = "--solver",
      order = 2,
      paramLabel = "SOLVER",
      completionCandidates = Names.OfSolvers.class,
      description = "One of ${COMPLETION-CANDIDATES} (global).")
  private Solver solver = Solver.GLOBAL;

  @Option(
      names = "--save",
      order = 3,
      paramLabel = "FILE",
      description = "Write the scenario with the design found.")
  private @Nullable Path save;

  @Mixin private PrecisionOption precision = new PrecisionOption();
  @Mixin private AfterBitsOption afterBits = new AfterBitsOption();

  OptimizeCommand(Streams streams) {
    super(streams);
  }

  @Override
  void run(Request request, Injector injector) throws IOException {
    DesignOptimizer optimizer =
        solver == Solver.GLOBAL ? DesignOptimizer.global() : DesignOptimizer.exhaustive();
    OptimizeTask task =
        new OptimizeTask(
            request,
            optimizer.withPrecision(precision.value()),
            Set.copyOf(variables),
            afterBits.value());
    if (save == null) {
      task.run(scenario());
    } else {
      task.runAndSave(scenario(), scenarioFile(), save);
    }
  }

  enum Solver {
    GLOBAL,
    EXHAUSTIVE
  }
}
