package org.coopmc.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.coopmc.study.scenario.Scenario;

/** A temporary folder in which whole processes are run and measured. */
final class Scratch implements AutoCloseable {
  private final Path folder;

  Scratch() throws IOException {
    folder = Files.createTempDirectory("coopmc-benchmark");
  }

  Path file(String name) {
    return folder.resolve(name);
  }

  /** Saves a scenario as link.yaml. */
  void use(Scenario scenario) throws IOException {
    Files.writeString(file("link.yaml"), scenario.yaml());
  }

  /**
   * Runs the launcher under a limit on the heap.
   *
   * @param arguments apart by spaces
   */
  Cost coopmc(String heap, String arguments) throws IOException, InterruptedException {
    // A small young generation keeps garbage out of the memory measured.
    return launch("-Xms32m -Xmn24m -Xmx" + heap, arguments);
  }

  /** Runs the launcher with Java's own choice of heap. */
  Cost coopmc(String arguments) throws IOException, InterruptedException {
    return launch("", arguments);
  }

  private Cost launch(String options, String arguments) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(System.getProperty("coopmc.root") + "/coopmc"));
    command.addAll(List.of(arguments.split(" ", -1)));
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.environment().put("JAVA_OPTS", options);
    return run(builder);
  }

  Cost run(ProcessBuilder builder) throws IOException, InterruptedException {
    builder.directory(folder.toFile());
    builder.redirectOutput(ProcessBuilder.Redirect.DISCARD).redirectError(file("errors").toFile());
    long start = System.nanoTime();
    Process process = builder.start();
    process.getOutputStream().close();
    long peak = 0;
    while (!process.waitFor(20, TimeUnit.MILLISECONDS)) {
      peak = Math.max(peak, peakMegabytes(process));
    }
    double seconds = Stopwatch.secondsSince(start);
    if (process.exitValue() != 0) {
      throw new IOException(builder.command() + " failed: " + Files.readString(file("errors")));
    }
    return new Cost(seconds, peak);
  }

  @Override
  public void close() throws IOException {
    try (Stream<Path> paths = Files.walk(folder)) {
      for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(path);
      }
    }
  }

  /** Linux's record of the most resident memory; 0 elsewhere, or once the process has ended. */
  private static long peakMegabytes(Process process) {
    try {
      return Files.readAllLines(Path.of("/proc/" + process.pid() + "/status")).stream()
          .filter(line -> line.startsWith("VmHWM"))
          .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")) / 1024)
          .sum();
    } catch (IOException e) {
      return 0;
    }
  }

  /**
   * What a process took.
   *
   * @param seconds wall time
   * @param megabytes peak resident memory; 0 if unknown
   */
  record Cost(double seconds, long megabytes) {
    @Override
    public String toString() {
      return Table.number(seconds) + " s" + (megabytes > 0 ? ", " + megabytes + " MB" : "");
    }
  }
}
