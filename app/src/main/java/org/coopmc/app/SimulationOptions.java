package org.coopmc.app;

import org.coopmc.channel.InvalidInputException;
import org.coopmc.study.tasks.Catalogue;
import org.coopmc.study.tasks.Effort;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that simulates. */
final class SimulationOptions {
  @Option(
      names = "--engine",
      order = 1,
      paramLabel = "NAME",
      completionCandidates = Names.OfEngines.class,
      description = "One of ${COMPLETION-CANDIDATES} (particle).")
  private String engine = "particle";

  @Option(
      names = "--frames",
      order = 3,
      paramLabel = "N",
      converter = Converters.Positive.class,
      description = "Simulate exactly N frames.")
  private @Nullable Long frames;

  @Option(
      names = "--min-errors",
      order = 4,
      paramLabel = "N",
      converter = Converters.Positive.class,
      description = "Else stop each detector at N errors (" + Effort.DEFAULT_ERRORS + ").")
  private @Nullable Long minErrors;

  @Option(
      names = "--max-frames",
      order = 5,
      paramLabel = "N",
      converter = Converters.Positive.class,
      description = "Or after N frames, however few the errors (4 million symbols' worth).")
  private @Nullable Long maxFrames;

  Effort effort(Catalogue catalogue) {
    if (frames == null) {
      return new Effort(
          catalogue.engine(engine),
          minErrors == null ? Effort.DEFAULT_ERRORS : minErrors,
          maxFrames);
    }
    if (minErrors != null || maxFrames != null) {
      throw new InvalidInputException(
          "--frames runs an exact number of frames, so it cannot go with --min-errors or --max-frames");
    }
    return new Effort(catalogue.engine(engine), 0, frames);
  }
}
