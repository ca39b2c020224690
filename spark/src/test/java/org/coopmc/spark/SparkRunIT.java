package org.coopmc.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class SparkRunIT {
  private static final String SCENARIO =
      """
      relays:
        positions: ["(2, 0.6, 0) um", "(2, -0.6, 0) um"]
      study:
        detectors: [sd-ml, sa-constant]
        sweep:
          - fusion.samples: [4, 6, 8, 10]
      """;

  @TempDir private Path scratch;

  @Test
  @Timeout(900)
  void aLocalRunResumedOnAFailingClusterEndsInTheSameBytes() throws Exception {
    Files.writeString(scratch.resolve("link.yaml"), SCENARIO);
    Path resumed = scratch.resolve("resumed");
    try (Cluster cluster = new Cluster(scratch)) {
      assertThat(cluster.local("whole", run("whole")).waitFor()).as(cluster.log("whole")).isZero();

      Process begun = cluster.local("begun", run("resumed"));
      Cluster.await(() -> Files.exists(resumed.resolve("progress/point-1.json")));
      Cluster.kill(begun);
      List<String> saved = contents(resumed.resolve("progress"));

      assertThat(cluster.submit("unreachable", run("resumed")).waitFor()).isOne();
      assertThat(cluster.log("unreachable"))
          .contains("error: cannot reach the Spark master at " + cluster.url())
          .doesNotContain("\tat ");
      assertThat(contents(resumed.resolve("progress"))).containsAll(saved);

      cluster.start();
      Process submitted = cluster.submit("submitted", run("resumed"));
      Cluster.await(() -> cluster.bothWorkersHaveWorked() || !submitted.isAlive());
      cluster.killOneWorker();
      assertThat(resumed.resolve("results.json")).as(cluster.log("submitted")).doesNotExist();
      assertThat(submitted.waitFor()).as(cluster.log("submitted")).isZero();
      assertThat(cluster.log("submitted")).contains("Lost executor");
    }
    assertThat(contents(resumed)).isEqualTo(contents(scratch.resolve("whole")));
    assertThat(resumed.resolve("results.csv"))
        .content()
        .contains(",errors,")
        .doesNotContain("max-");
  }

  private List<String> run(String folder) {
    String scenario = scratch.resolve("link.yaml").toString();
    String out = scratch.resolve(folder).toString();
    return List.of("run", scenario, "--out", out, "--seed", "7", "--min-errors", "12000");
  }

  /** Returns each file's path and bytes. */
  private static List<String> contents(Path folder) throws IOException {
    List<String> contents = new ArrayList<>();
    try (Stream<Path> paths = Files.walk(folder)) {
      for (Path file : paths.filter(Files::isRegularFile).sorted().toList()) {
        contents.add(
            folder.relativize(file) + "\n" + Files.readString(file, StandardCharsets.ISO_8859_1));
      }
    }
    return contents;
  }
}
