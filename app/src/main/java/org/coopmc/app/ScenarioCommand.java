package org.coopmc.app;

import java.nio.file.Path;
import org.coopmc.study.scenario.Scenario;
import picocli.CommandLine.Parameters;

/** A command that starts from a scenario file. */
abstract class ScenarioCommand extends BaseCommand {
  @Parameters(index = "0", paramLabel = "SCENARIO", description = "A YAML or JSON scenario file.")
  private Path file = Path.of("");

  ScenarioCommand(Streams streams) {
    super(streams);
  }

  final Scenario scenario() {
    return Scenario.read(file, overrides);
  }
}
