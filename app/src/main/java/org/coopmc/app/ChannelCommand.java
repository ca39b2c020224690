package org.coopmc.app;

import com.google.inject.Injector;
import java.io.IOException;
import java.util.Optional;
import org.coopmc.study.data.ChannelOutput;
import org.coopmc.study.data.HopChoice;
import org.coopmc.study.scenario.Scenario;
import org.coopmc.study.tasks.Request;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "channel",
    description = "Print the taps: each hop's mean count, by relay and lag.",
    footer = {
      "  coopmc channel examples/three-relays.yaml",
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

  ChannelCommand(Streams streams) {
    super(streams);
  }

  @Override
  void run(Request request, Injector injector) throws IOException {
    Scenario scenario = scenario();
    request.warnAbout(scenario);
    ChannelOutput.write(
        scenario, Optional.ofNullable(hop), request.format(), request.seed(), request.out());
  }
}
