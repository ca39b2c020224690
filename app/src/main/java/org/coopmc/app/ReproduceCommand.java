package org.coopmc.app;

import com.google.inject.Injector;
import java.io.IOException;
import java.util.List;
import org.coopmc.simulation.BatchExecutor;
import org.coopmc.study.paper.Reproduction;
import org.coopmc.study.tasks.Request;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "reproduce",
    description = "Redraw every numerical figure of Fang et al. (2019), and check its claims.",
    footer = {
      "  coopmc reproduce --out paper",
      "  coopmc reproduce --out relays --figure relays --min-errors 2000"
    })
final class ReproduceCommand extends BaseCommand {
  @Mixin private FolderOptions study = new FolderOptions();

  @Option(
      names = "--figure",
      order = 0,
      paramLabel = "NAME",
      split = ",",
      completionCandidates = Names.OfFigures.class,
      description = "Any of ${COMPLETION-CANDIDATES} (all).")
  private List<String> figures = List.of();

  ReproduceCommand(Streams streams) {
    super(streams);
  }

  @Override
  void run(Request request, Injector injector) throws IOException {
    try (BatchExecutor executor = injector.getInstance(BatchExecutor.class)) {
      Reproduction.run(request, study.options(request, executor), figures, overrides);
    }
  }
}
