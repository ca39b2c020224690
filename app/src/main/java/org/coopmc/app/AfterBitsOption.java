package org.coopmc.app;

import java.util.Optional;
import org.coopmc.analysis.Bits;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that asks about one symbol in place of the frame. */
final class AfterBitsOption {
  @Option(
      names = "--after-bits",
      order = 11,
      paramLabel = "BITS",
      description =
          "Take the one symbol after these bits, all relayed correctly, not the frame average.")
  private @Nullable Bits bits;

  Optional<Bits> value() {
    return Optional.ofNullable(bits);
  }
}
