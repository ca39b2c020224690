package org.coopmc.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.coopmc.channel.Link;

/** Runs the Smoldyn program that the user names. */
record Smoldyn(Path program) {
  /** Ten ones, as in an average frame. */
  private static final String BITS = "10110010111000101001";

  /**
   * One run.
   *
   * @param rows what it wrote to {@link SmoldynInput#COUNTS}
   */
  record Output(double seconds, List<String> rows) {}

  /** Returns the microseconds for the first hop of an average frame, start-up included. */
  double frame(Link link) throws IOException, InterruptedException {
    return firstHop(link, BITS);
  }

  /** Returns the microseconds for a frame without molecules, which is all start-up. */
  double startUp(Link link) throws IOException, InterruptedException {
    return firstHop(link, BITS.replace('1', '0'));
  }

  Output run(String input) throws IOException, InterruptedException {
    try (Scratch scratch = new Scratch()) {
      Files.writeString(scratch.file("hop.txt"), input);
      double seconds =
          scratch.run(new ProcessBuilder(program.toString(), "hop.txt", "-tqw")).seconds();
      return new Output(seconds, Files.readAllLines(scratch.file(SmoldynInput.COUNTS)));
    }
  }

  private double firstHop(Link link, String bits) throws IOException, InterruptedException {
    Output output = run(SmoldynInput.firstHop(link, bits));
    int samples = link.timing().relaySampling().samples() * link.relays().size();
    if (output.rows().size() != samples * bits.length()) {
      throw new IOException(program + " did not take every sample");
    }
    return 1e6 * output.seconds();
  }
}
