package org.coopmc.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;

class NoticesIT {
  private static String text(ZipFile jar, String name) throws IOException {
    return new String(jar.getInputStream(jar.getEntry("META-INF/" + name)).readAllBytes(), UTF_8);
  }

  /** It also keeps Spark, and anything under the GPL, from slipping in with a dependency. */
  @Test
  void everyBundledClassBelongsToALibraryThatTheNoticesList() throws IOException {
    try (ZipFile jar = new ZipFile("target/coopmc.jar")) {
      List<String> listed =
          Pattern.compile("(?m)^  ([a-z][a-z0-9.]+)  ")
              .matcher(text(jar, "THIRD-PARTY.txt"))
              .results()
              .map(match -> match.group(1).replace('.', '/') + "/")
              .toList();
      assertThat(jar.stream().map(ZipEntry::getName))
          .filteredOn(name -> name.endsWith(".class") && !name.startsWith("org/coopmc/"))
          .isNotEmpty()
          .filteredOn(name -> listed.stream().noneMatch(name::contains))
          .isEmpty();
      assertThat(text(jar, "NOTICE")).contains("Commons RNG", "Jackson", "Guice", "PDFBox");
      assertThat(text(jar, "LICENSE")).contains("SIL OPEN FONT LICENSE");
    }
  }
}
