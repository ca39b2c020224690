package org.coopmc.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.coopmc.app.Run.FIXED;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The built jar as a real process, started in a folder of its own. */
@Timeout(300)
class ProcessIT {
  private static final Path EXAMPLE = Path.of(Run.EXAMPLE).toAbsolutePath();

  @TempDir private Path scratch;
  private final List<Process> started = new ArrayList<>();

  @AfterEach
  void endProcesses() {
    started.forEach(Process::destroyForcibly);
  }

  @Test
  void aKilledRunResumesToTheSameBytes() throws Exception {
    String line = "run {} --out {} --detector sd-ml,sa-constant --min-errors 4000 --set {}" + FIXED;
    String sweep = "study.sweep=[fusion.samples: [5, 10]]";
    Path killed = scratch.resolve("killed");
    Process process = start(line + " --threads 1", EXAMPLE, killed, sweep);
    await(process, () -> Files.exists(killed.resolve("progress/run.json")));
    Run.of(line, EXAMPLE, killed, sweep).isRefused("in use by another process");
    await(process, () -> Files.exists(killed.resolve("progress/point-2.json")));
    process.destroyForcibly().waitFor();
    assertThat(killed.resolve("report.html")).doesNotExist();

    assertThat(start(line, EXAMPLE, killed, sweep).waitFor()).isZero();
    assertThat(start(line, EXAMPLE, "whole", sweep).waitFor()).isZero();
    assertThat(Run.contents(killed)).isEqualTo(Run.contents(scratch.resolve("whole")));
  }

  /** SIGTERM takes the path of Ctrl-C, which a process started in the background may ignore. */
  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aSignalGivesPartialResultsAndATraceToMatch() throws Exception {
    Process process =
        start(
            "simulate {} --detector sd-ml --frames 1e9 --format json --trace t.csv" + FIXED,
            EXAMPLE);
    await(process, () -> scratch.resolve(".t.csv.part").toFile().length() > 0);
    process.toHandle().destroy();
    assertThat(process.waitFor()).isNotZero();
    JsonNode result = new ObjectMapper().readTree(scratch.resolve("out").toFile()).at("/results/0");
    assertThat(result.get("stopped").asText()).isEqualTo("interrupted");
    assertThat(Files.readAllLines(scratch.resolve("t.csv")).size())
        .isGreaterThan(20 * result.get("frames").asInt());
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aSignalLeavesAStudyWithAPartialReport() throws Exception {
    Process process = start("run {} --out study --detector sd-ml --frames 1e9" + FIXED, EXAMPLE);
    await(process, () -> Files.exists(scratch.resolve("study/progress/point-1.json")));
    process.toHandle().destroy();
    assertThat(process.waitFor()).isNotZero();
    assertThat(scratch.resolve("study/results.json")).content().contains("\"partial\": true");
    assertThat(scratch.resolve("study/report.html")).content().containsIgnoringCase("partial");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aTraceOnStandardOutputIsAppendedToALog() throws Exception {
    Path log = Files.writeString(scratch.resolve("log"), "earlier\n");
    ProcessBuilder builder =
        command("simulate {} --detector sd-ml --frames 1 --trace /dev/stdout" + FIXED, EXAMPLE);
    assertThat(start(builder.redirectOutput(Redirect.appendTo(log.toFile()))).waitFor()).isZero();
    assertThat(log).content().startsWith("earlier\nframe,").containsSubsequence("\n1,20,", "sd-ml");
  }

  /** The shell makes the bytes of the µ, which this JVM's own locale might garble on the way. */
  @Test
  @EnabledOnOs(OS.LINUX)
  void aMicrometreSurvivesALocaleThatIsNotInstalled() throws Exception {
    ProcessBuilder builder = command("channel {} --format json --set", EXAMPLE);
    String script = "exec \"$@\" \"$(printf 'fusion.radius=0.25 \\302\\265m')\"";
    builder.command().addAll(0, List.of("sh", "-c", script, "sh"));
    builder.environment().put("LC_ALL", "xx_YY.UTF-8");
    assertThat(start(builder).waitFor()).isZero();
    assertThat(scratch.resolve("out")).content().contains("0.25 um");
  }

  private Process start(String line, Object... values) throws IOException {
    return start(command(line, values));
  }

  private ProcessBuilder command(String line, Object... values) {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String jar = Path.of("target", "coopmc.jar").toAbsolutePath().toString();
    ProcessBuilder builder = new ProcessBuilder(java, "-Xmx256m", "-jar", jar);
    builder.command().addAll(Run.words(line, values));
    builder.directory(scratch.toFile()).redirectOutput(scratch.resolve("out").toFile());
    return builder.redirectError(scratch.resolve("err").toFile());
  }

  private Process start(ProcessBuilder builder) throws IOException {
    Process process = builder.start();
    started.add(process);
    return process;
  }

  private void await(Process process, Callable<Boolean> condition) throws Exception {
    while (!condition.call()) {
      assertThat(process.isAlive()).as(Files.readString(scratch.resolve("err"))).isTrue();
      Thread.sleep(10);
    }
  }
}
