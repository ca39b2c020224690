package org.coopmc.detectors;

import java.util.List;
import java.util.function.Supplier;
import org.coopmc.channel.Channel;
import org.coopmc.channel.InvalidInputException;
import org.coopmc.detectors.direct.PoissonSamples;
import org.coopmc.detectors.direct.Taps;
import org.coopmc.detectors.direct.Viterbi;

/** See {@link DirectDetectors#SEQUENCE}. */
final class SequenceMl extends StandardDirectDetector implements SampleDetector {
  private static final long serialVersionUID = 1;

  /** The most states × samples in a frame: minutes of work. */
  private static final long MAX_WORK = 10_000_000_000L;

  SequenceMl() {
    super("sequence", Criterion.OTHER);
  }

  @Override
  public List<String> approximations(Channel channel, Design design, History history) {
    return design.memory() >= channel.symbols() - 1
        ? List.of()
        : List.of(Viterbi.approximation(design.memory()));
  }

  @Override
  public Supplier<FrameRule> prepareFrames(Channel channel, Design design) {
    Taps taps = Taps.ofSamples(channel, name());
    int symbols = channel.symbols();
    long work = ((long) symbols * taps.samples()) << Math.min(design.memory(), symbols - 1);
    if (work > MAX_WORK) {
      throw new InvalidInputException(
          "sequence needs 2^memory × receivers × samples × symbols to be at most %s, but it is %s; lower receivers.memory"
              .formatted(MAX_WORK, work));
    }
    double logThreshold = design.rule().logThreshold(channel.p1());
    return () -> {
      Viterbi viterbi = new Viterbi(taps, symbols, design.memory(), logThreshold);
      PoissonSamples likelihood = new PoissonSamples(channel);
      return (samples, decisions) ->
          viterbi.decide(likelihood.of(samples), samples.symbols(), decisions);
    };
  }
}
