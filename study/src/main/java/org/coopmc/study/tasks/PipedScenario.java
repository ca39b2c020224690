package org.coopmc.study.tasks;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.util.List;
import org.coopmc.scenario.text.TextInput;
import org.coopmc.study.scenario.Scenario;

/** A scenario that comes on standard input. */
public final class PipedScenario {
  private static final String NAME = "the scenario";

  /** Enough to pass the limit on a scenario's length in any encoding, and so to be refused. */
  private static final int MOST_BYTES = 8 << 20;

  private PipedScenario() {}

  /** Reads it, looking for response files relative to the working folder. */
  public static Scenario read(InputStream in, List<String> overrides) {
    StringWriter text = new StringWriter();
    try {
      TextInput.decode(new ByteArrayInputStream(in.readNBytes(MOST_BYTES)), NAME).transferTo(text);
    } catch (IOException e) {
      throw TextInput.unreadable(NAME, e);
    }
    return Scenario.parse(text.toString(), NAME, overrides);
  }
}
