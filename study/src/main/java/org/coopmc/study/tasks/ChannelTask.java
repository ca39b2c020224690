package org.coopmc.study.tasks;

import java.io.IOException;
import java.util.Optional;
import org.coopmc.study.data.ChannelOutput;
import org.coopmc.study.data.HopChoice;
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
}
