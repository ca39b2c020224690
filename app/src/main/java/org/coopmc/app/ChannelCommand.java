package org.coopmc.app;

import com.google.inject.Injector;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.coopmc.study.data.HopChoice;
import org.coopmc.study.tasks.ChannelTask;
import org.coopmc.study.tasks.Request;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "channel",
    description = "Print the taps: each hop's mean count, by relay or receiver and by lag.",
    footer = {
      "  coopmc channel examples/three-relays.yaml",
      "  coopmc channel examples/direct.yaml --plot link.svg",
      "  coopmc channel link.yaml --format csv --hop first > first-hop.csv"
    })
final class ChannelCommand extends ScenarioCommand {
  @Option(
      names = "--hop",
      order = 1,
      paramLabel = "HOP",
      completionCandidates = Names.OfHops.class,
      description = "Only one of ${COMPLETION-CANDIDATES} (both).")
  private @Nullable HopChoice hop;

  @Option(
      names = "--plot",
      order = 2,
      paramLabel = "FILE",
      description = "Draw the geometry and the responses, as .svg, .png or .pdf.")
  private @Nullable Path plot;

  ChannelCommand(Streams streams) {
    super(streams);
  }

  @Override
  void run(Request request, Injector injector) throws IOException {
    if (plot == null) {
      ChannelTask.run(request, scenario(), Optional.ofNullable(hop));
    } else {
      ChannelTask.runAndPlot(request, scenario(), Optional.ofNullable(hop), plot);
    }
  }
}
