package org.coopmc.benchmarks;

import java.io.IOException;
import java.nio.file.Files;

/** Whole commands as a user waits for them, each within the heap that it is meant to fit. */
final class Processes {
  private static final String AFTER_BITS = " --after-bits 101100101";
  private static final String TRACE =
      "simulate link.yaml --detector sd-ml --engine poisson --trace";

  private Processes() {}

  static void run() throws IOException, InterruptedException {
    Table.header("command", "heap", "time, peak resident memory");
    try (Scratch scratch = new Scratch()) {
      scratch.use(Links.threeRelays());
      Files.writeString(scratch.file("ten.yaml"), Links.ring(10, false).yaml());
      scratch.coopmc("256m", "--version");
      measure(scratch, "256m", "--help");
      measure(scratch, "256m", "channel link.yaml");
      measure(scratch, "256m", "simulate link.yaml");
      measure(scratch, "256m", "simulate link.yaml --detector sd-ml --frames 1e6");
      measure(scratch, "512m", "analyze link.yaml");
      measure(scratch, "512m", "optimize link.yaml");
      measure(scratch, "512m", "optimize link.yaml" + AFTER_BITS);
      measure(scratch, "512m", "optimize link.yaml --vary positions" + AFTER_BITS);
      measure(scratch, "512m", "optimize ten.yaml" + AFTER_BITS);
      measure(scratch, "512m", "optimize ten.yaml");
      scratch.coopmc("256m", TRACE + " 1e6-rows.csv --frames 5e4");
      scratch.coopmc("256m", TRACE + " 1e7-rows.csv --frames 5e5");
      measure(scratch, "256m", "decode link.yaml 1e6-rows.csv --detector sd-ml --format json");
      measure(scratch, "256m", "decode link.yaml 1e7-rows.csv --detector sd-ml --format json");
      measure(scratch, "1g", "run link.yaml --out results");
      measure(scratch, "1g", "reproduce --out paper");
    }
  }

  private static void measure(Scratch scratch, String heap, String arguments)
      throws IOException, InterruptedException {
    Table.row("`" + arguments + "`", heap, scratch.coopmc(heap, arguments));
  }
}
