package org.coopmc.benchmarks;

import java.util.List;
import java.util.concurrent.TimeUnit;
import org.coopmc.simulation.Batch;
import org.coopmc.simulation.Experiment;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** A whole three-relay frame: bits, both hops and detection. */
@OutputTimeUnit(TimeUnit.MICROSECONDS)
public class FrameBenchmark extends Settings {
  private static final int FRAMES = 4096;

  private final Experiment particle = experiment("particle", "sd-ml");
  private final Experiment tracking = experiment("tracking", "sd-ml");
  private long batch;

  @Benchmark
  @OperationsPerInvocation(FRAMES)
  public Batch.Result particle() {
    return run(particle, FRAMES);
  }

  @Benchmark
  public Batch.Result tracking() {
    return run(tracking, 1);
  }

  @Benchmark
  @OperationsPerInvocation(FRAMES)
  public Batch.Result poisson(EachDetector each) {
    return run(each.experiment, FRAMES);
  }

  private Batch.Result run(Experiment experiment, int frames) {
    return experiment.run(new Batch(batch++, frames, List.of(0)));
  }

  private static Experiment experiment(String engine, String detector) {
    return Links.experiment(Links.threeRelays(), Links.engine(engine), Links.detector(detector));
  }

  /** The count model costs so little that the detector shows. */
  @State(Scope.Thread)
  public static class EachDetector {
    @Param({"md-ml", "sd-ml", "sa-ml", "sa-threshold", "majority", "sd-constant", "sa-constant"})
    public String detector = "sd-ml";

    private Experiment experiment = experiment("poisson", detector);

    @Setup
    public void prepare() {
      experiment = experiment("poisson", detector);
    }
  }
}
