package org.coopmc.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Compiles and runs the example in each library's README. */
class ReadmeExamplesTest {
  private static final Pattern EXAMPLE = Pattern.compile("(?s)```java\n(.*?)```");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "channel-model",
        "detectors",
        "analysis",
        "optimization",
        "simulation",
        "numerics",
        "scenario",
        "charts"
      })
  void theExampleRuns(String module, @TempDir Path scratch) throws Exception {
    Matcher example = EXAMPLE.matcher(Files.readString(Path.of("..", module, "README.md")));
    assertThat(example.find()).isTrue();
    assertThat(example.group(1)).doesNotContain(".internal.");
    Path source = Files.writeString(scratch.resolve("Example.java"), example.group(1));
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process process =
        new ProcessBuilder(
                java,
                "-Dfile.encoding=UTF-8",
                "-cp",
                System.getProperty("java.class.path"),
                source.toString())
            .redirectErrorStream(true)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    assertThat(output).containsPattern("\\d").doesNotContain("NaN");
  }
}
