package org.coopmc.benchmarks;

import java.util.concurrent.TimeUnit;
import org.coopmc.analysis.Bits;
import org.coopmc.detectors.Detectors;
import org.coopmc.optimization.design.DesignOptimizer;
import org.coopmc.optimization.design.DesignProblem;
import org.coopmc.optimization.design.DesignResult;
import org.coopmc.study.scenario.Scenario;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Warmup;

/** The paper's three-relay allocation, after given bits. */
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class OptimizerBenchmark extends Settings {
  private final Scenario link =
      Links.threeRelays(
          "relays.positions=[(1.915, 0.58, 0) um, (1.827, 0.579, 0) um, (1.265, 0.328, 0) um]",
          "relays.threshold=10");
  private final DesignProblem problem =
      DesignProblem.of(link.channel(), Detectors.SD_ML, link.design(), link.budget())
          .afterBits(new Bits("101100101"));

  @Benchmark
  public DesignResult globalSearch() {
    return DesignOptimizer.global().withThreads(1).optimize(problem);
  }

  @Benchmark
  @Warmup(iterations = 1, time = 1)
  @Measurement(iterations = 7, time = 1)
  public DesignResult exhaustiveSearch() {
    return DesignOptimizer.exhaustive().withThreads(1).optimize(problem);
  }
}
