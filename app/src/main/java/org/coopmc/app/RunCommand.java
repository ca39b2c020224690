package org.coopmc.app;

import com.google.inject.Injector;
import java.io.IOException;
import org.coopmc.simulation.BatchExecutor;
import org.coopmc.study.run.RunTask;
import org.coopmc.study.tasks.Request;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "run",
    description = "Run a whole study: analysis and simulation over a sweep, figures and a report.",
    footer = {
      "  coopmc run examples/three-relays.yaml --out results",
      "  coopmc run examples/direct.yaml --out quick --engine none",
      "  coopmc run link.yaml --out radius --set 'study.sweep=[fusion.radius: [150 nm, 200 nm]]'"
    })
final class RunCommand extends ScenarioCommand {
  @Mixin private FolderOptions study = new FolderOptions();

  RunCommand(Streams streams) {
    super(streams);
  }

  @Override
  void run(Request request, Injector injector) throws IOException {
    try (BatchExecutor executor = injector.getInstance(BatchExecutor.class)) {
      RunTask.run(request, study.options(request, executor), scenario());
    }
  }
}
