package org.coopmc.study.tasks;

import java.util.List;
import java.util.Optional;
import org.coopmc.channel.Channel;
import org.coopmc.channel.InvalidInputException;
import org.coopmc.simulation.Engine;
import org.coopmc.simulation.ImportanceSampling;
import org.coopmc.simulation.Outcome;
import org.coopmc.simulation.StopRule;
import org.coopmc.study.results.Result;
import org.coopmc.study.results.ResultFields;
import org.jspecify.annotations.Nullable;

/**
 * How to simulate, and for how long.
 *
 * @param engine the engine
 * @param sampling how frames are drawn
 * @param minErrors the errors to stop at; 0 to run all the frames
 * @param maxFrames the frames to stop at anyway; null for the default cap
 */
public record SimulationSettings(
    Engine engine, SamplingMethod sampling, long minErrors, @Nullable Long maxFrames) {
  /** Enough for a standard error near 5%. */
  public static final long DEFAULT_ERRORS = 400;

  /** The default caps are in symbols, so that long frames do not multiply them. */
  private static final long PLAIN_SYMBOLS = 4_000_000;

  private static final long WEIGHTED_SYMBOLS = 40_000_000;

  /** Checks that the engine can draw frames that way. */
  public SimulationSettings {
    if (sampling == SamplingMethod.IMPORTANCE) {
      ImportanceSampling.check(engine);
    }
  }

  /** Refuses a channel that the engine cannot simulate, before any time is spent on it. */
  public void check(Channel channel) {
    if (!engine.supports(channel)) {
      throw new InvalidInputException(
          "the %s engine cannot simulate this %s"
              .formatted(engine.name(), Catalogue.kind(channel)));
    }
    engine.prepare(channel);
  }

  /** Returns the stop rule for frames of so many symbols. */
  public StopRule stopRule(int symbols) {
    long cap = sampling == SamplingMethod.PLAIN ? PLAIN_SYMBOLS : WEIGHTED_SYMBOLS;
    return new StopRule(minErrors, maxFrames != null ? maxFrames : cap / symbols);
  }

  /** Returns advice, if some of these results ran out of frames before they had their errors. */
  public Optional<String> hint(List<Result> results) {
    List<String> unmet =
        List.of(ResultFields.word(Outcome.Stopped.MAX_FRAMES), TrialState.OUT_OF_REACH);
    if (results.stream()
        .map(Result::effort)
        .noneMatch(e -> e != null && unmet.contains(e.stopped()))) {
      return Optional.empty();
    }
    return Optional.of(
        switch (sampling) {
          case PLAIN ->
              "hint: plain sampling did not reach %s errors; --sampling importance reaches rare errors, and --max-frames allows more frames"
                  .formatted(minErrors);
          case IMPORTANCE ->
              "hint: the frames ran out before the precision was reached; --max-frames allows more";
        });
  }
}
