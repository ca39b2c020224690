package org.coopmc.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * A command run in this process.
 *
 * @param status its exit status
 * @param out what it printed as results
 * @param err what else it printed
 */
record Run(int status, String out, String err) {
  static final String EXAMPLE = "../examples/three-relays.yaml";

  /** Fixed thresholds, which spare a test the search. */
  static final String FIXED = " --set relays.threshold=7 --set fusion.threshold=6";

  /** Runs a command line, split at spaces, in which each {} stands for the next value. */
  static Run of(String line, Object... values) {
    return piping("", line, values);
  }

  /** Runs a command line with some text on its standard input. */
  static Run piping(String input, String line, Object... values) {
    return execute(input, new StringWriter(), words(line, values));
  }

  /** Runs a command line, and interrupts it as Ctrl-C would when it first prints results. */
  static Run interruptedOnceItPrints(String line, Object... values) {
    StringWriter out =
        new StringWriter() {
          @Override
          public void write(String text) {
            if (getBuffer().isEmpty()) {
              Thread.currentThread().interrupt();
            }
            super.write(text);
          }
        };
    try {
      return execute("", out, words(line, values));
    } finally {
      Thread.interrupted();
    }
  }

  private static Run execute(String input, StringWriter out, List<String> words) {
    StringWriter err = new StringWriter();
    InputStream in = new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8));
    Streams streams = new Streams(in, out, new PrintWriter(err), false);
    int status = Coopmc.execute(streams, words.toArray(String[]::new));
    return new Run(status, out.toString(), err.toString());
  }

  static List<String> words(String line, Object... values) {
    List<String> words = new ArrayList<>();
    int used = 0;
    for (String word : line.split(" ", -1)) {
      words.add(word.equals("{}") ? values[used++].toString() : word);
    }
    return words;
  }

  /** Returns the bytes of every file below a folder, by relative path. */
  static Map<Path, String> contents(Path folder) throws IOException {
    Map<Path, String> contents = new TreeMap<>();
    try (Stream<Path> paths = Files.walk(folder)) {
      for (Path file : paths.filter(Files::isRegularFile).toList()) {
        contents.put(folder.relativize(file), Files.readString(file, StandardCharsets.ISO_8859_1));
      }
    }
    return contents;
  }

  Run succeeds() {
    assertThat(status).as(err).isZero();
    return this;
  }

  JsonNode json() throws IOException {
    return new ObjectMapper().readTree(succeeds().out);
  }

  /** Returns one field of every result, as text. */
  List<String> column(String field) throws IOException {
    return json().get("results").valueStream().map(row -> row.get(field).asText()).toList();
  }

  /** Checks that the command was refused as bad input, in words and not with a stack trace. */
  void isRefused(String... saying) {
    assertThat(status).as(err).isEqualTo(2);
    assertThat(err).contains(saying).doesNotContain("Exception", "\tat ");
    assertThat(out).isEmpty();
  }
}
