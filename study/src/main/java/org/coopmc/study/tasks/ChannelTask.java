package org.coopmc.study.tasks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.coopmc.study.data.ChannelOutput;
import org.coopmc.study.data.HopChoice;
import org.coopmc.study.report.ChannelPlot;
import org.coopmc.study.results.AtomicFile;
import org.coopmc.study.results.OutputGuard;
import org.coopmc.study.scenario.Scenario;

/** Prints a scenario's taps, and draws them if asked. */
public final class ChannelTask {
  private ChannelTask() {}

  /** Prints the taps of one hop, or else of all. */
  public static void run(Request request, Scenario scenario, Optional<HopChoice> hop)
      throws IOException {
    request.channel(scenario);
    request.monitor().endProgress();
    ChannelOutput.write(scenario, hop, request.format(), request.seed(), request.out());
  }

  /** Also draws the geometry and the responses, in the format that the file's name implies. */
  public static void runAndPlot(
      Request request, Scenario scenario, Optional<HopChoice> hop, Path file) throws IOException {
    ChannelPlot plot = ChannelPlot.to(file);
    OutputGuard.protecting(scenario.inputFiles()).check("--plot", file);
    try (AtomicFile figure = AtomicFile.create(file)) {
      run(request, scenario, hop);
      figure.stream().write(plot.render(scenario));
      figure.commit();
    }
  }
}
