package org.coopmc.benchmarks;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.coopmc.detectors.Design;
import org.coopmc.detectors.Detector;
import org.coopmc.detectors.Detectors;
import org.coopmc.detectors.History;
import org.coopmc.simulation.Batch;
import org.coopmc.simulation.Engines;
import org.coopmc.simulation.Experiment;
import org.coopmc.simulation.Trial;
import org.coopmc.study.scenario.Scenario;

/** What a batch of a study costs to compute and to send, which decides how a cluster scales. */
final class BatchCost {
  private static final int FRAMES = 256;
  private static final int BATCHES = 400;

  private BatchCost() {}

  static void run() throws IOException {
    Scenario link = Links.threeRelays();

    List<Trial> trials =
        Detectors.all().stream()
            .flatMap(detector -> bothHistories(detector, Links.automatic(link, detector)))
            .toList();
    Experiment experiment = Experiment.of(link.channel(), Engines.PARTICLE, trials, 1);
    List<Integer> all = IntStream.range(0, trials.size()).boxed().toList();
    List<Batch> batches =
        LongStream.range(0, BATCHES).mapToObj(n -> new Batch(n, FRAMES, all)).toList();
    List<Batch.Result> results = batches.stream().map(experiment::run).toList();
    double seconds =
        results.stream().mapToDouble(Batch.Result::seconds).sorted().toArray()[BATCHES / 2];
    Table.header("ms a batch", "bytes sent", "bytes returned", "bytes of the experiment");
    Table.row(1e3 * seconds, bytes(batches) / BATCHES, bytes(results) / BATCHES, bytes(experiment));
  }

  private static Stream<Trial> bothHistories(Detector detector, Design design) {
    return Arrays.stream(History.values()).map(history -> new Trial(detector, design, history));
  }

  /** Returns the size in Java's serial form, which is Spark's default. */
  private static int bytes(Object value) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(value);
    }
    return bytes.size();
  }
}
