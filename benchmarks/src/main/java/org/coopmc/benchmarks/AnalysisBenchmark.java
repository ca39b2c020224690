package org.coopmc.benchmarks;

import java.util.concurrent.TimeUnit;
import org.coopmc.analysis.Analysis;
import org.coopmc.analysis.FrameError;
import org.coopmc.detectors.Detector;
import org.coopmc.study.scenario.Scenario;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;

/** Automatic thresholds and then the frame average to 1%, on the three-relay link. */
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class AnalysisBenchmark extends Settings {
  private final Scenario link = Links.threeRelays();

  @Param({"md-ml", "sd-ml", "sa-ml", "sa-threshold", "majority", "sd-constant", "sa-constant"})
  public String detector = "sd-ml";

  @Benchmark
  public FrameError analysis() {
    Detector chosen = Links.detector(detector);
    return Analysis.defaults().frameError(chosen, link.channel(), Links.automatic(link, chosen));
  }
}
