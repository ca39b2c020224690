package org.coopmc.app;

import java.nio.file.Path;
import org.coopmc.study.results.OutputGuard;
import org.coopmc.study.scenario.Scenario;
import org.coopmc.study.tasks.PipedScenario;
import picocli.CommandLine.Parameters;

/** A command that starts from a scenario file. */
abstract class ScenarioCommand extends BaseCommand {
  static final Path STANDARD_INPUT = Path.of("-");

  @Parameters(
      index = "0",
      paramLabel = "SCENARIO",
      description =
          "A YAML or JSON file with receivers (a direct link) or relays; - for standard input.")
  private Path file = Path.of("");

  ScenarioCommand(Streams streams) {
    super(streams);
  }

  final boolean readsStandardInput() {
    return file.equals(STANDARD_INPUT);
  }

  final Scenario scenario() {
    Scenario scenario =
        readsStandardInput()
            ? PipedScenario.read(streams.in(), overrides)
            : Scenario.read(file, overrides);
    OutputGuard.protecting(scenario.inputFiles()).checkStandardOutput();
    return scenario;
  }

  final Path scenarioFile() {
    return file;
  }
}
