package org.coopmc.study.tasks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.coopmc.analysis.Analysis;
import org.coopmc.analysis.Bits;
import org.coopmc.channel.Channel;
import org.coopmc.detectors.Detector;
import org.coopmc.study.results.Result;
import org.coopmc.study.scenario.Scenario;

/** Analyses a scenario and prints its error probabilities; if interrupted, those that are done. */
public final class AnalyzeTask {
  private AnalyzeTask() {}

  /** Analyses the frame average, or else the symbol after given bits. */
  public static void run(Request request, Scenario scenario, double precision, Optional<Bits> bits)
      throws IOException {
    request.warnAbout(scenario);
    Channel channel = scenario.channel();
    Planner planner = new Planner(request.threads());
    Analyst analyst = new Analyst(precision, request.seed(), request.threads());
    List<Detector> detectors = request.detectors();
    List<Result> results = new ArrayList<>();
    try {
      for (Detector detector : detectors) {
        request.monitor().progress((double) results.size() / detectors.size());
        if (request.named().isEmpty() && !Analysis.supports(detector)) {
          request.monitor().warn(detector.name() + " cannot be analysed, only simulated");
          continue;
        }
        Plan plan = planner.plan(scenario, detector, bits);
        results.add(
            bits.isPresent()
                ? analyst.errorAfter(channel, plan, bits.get())
                : analyst.frameError(channel, plan));
      }
    } catch (CancellationException e) {
      if (!results.isEmpty()) {
        request.print(scenario, results);
      }
      throw e;
    }
    request.print(scenario, results);
  }
}
