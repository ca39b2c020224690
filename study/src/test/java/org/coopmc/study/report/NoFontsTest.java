package org.coopmc.study.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.coopmc.study.scenario.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Servers and containers often lack fonts. */
class NoFontsTest {
  @TempDir Path folder;

  @Test
  @EnabledOnOs(OS.LINUX)
  void withoutFontsOnlyThePngsAreMissing() throws Exception {
    Path noFonts = Files.writeString(folder.resolve("fonts.conf"), "<fontconfig></fontconfig>");
    String html = renderInNewJvm(Map.of("FONTCONFIG_FILE", noFonts.toString()));
    assertThat(html).contains("no PNG files", "Figure 3.", "1.00×10⁻³");
    assertThat(folder.resolve("figures/error.png")).doesNotExist();
    assertThat(folder.resolve("figures/error.svg"))
        .hasBinaryContent(report().get("figures/error.svg"));
  }

  /** Writes the report to the folder named. */
  public static void main(String[] args) throws IOException {
    Files.createDirectories(Path.of(args[0], "figures"));
    for (Map.Entry<String, byte[]> file : report().entrySet()) {
      Files.write(Path.of(args[0], file.getKey()), file.getValue());
    }
  }

  private static Map<String, byte[]> report() {
    Scenario scenario = MadeUp.scenario("");
    return Report.render(
        scenario, MadeUp.study(scenario, List.of("sd-ml"), (p, d) -> 1e-3), 1, "1");
  }

  private String renderInNewJvm(Map<String, String> environment) throws Exception {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    // A home of its own hides the fonts that Java has seen before.
    command.addAll(List.of("-Duser.home=" + folder, "-cp", System.getProperty("java.class.path")));
    command.addAll(List.of(NoFontsTest.class.getName(), folder.toString()));
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder.environment().putAll(environment);
    Process process = builder.start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return Files.readString(folder.resolve("report.html"));
  }
}
