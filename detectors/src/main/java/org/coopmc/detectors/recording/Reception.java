package org.coopmc.detectors.recording;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.coopmc.channel.Checks;
import org.coopmc.channel.InvalidInputException;
import org.coopmc.channel.recording.PulseFit;
import org.coopmc.channel.recording.Recording;
import org.coopmc.detectors.Detector;
import org.coopmc.detectors.DirectDetectors;
import org.coopmc.detectors.direct.Viterbi;

/**
 * One frame, found in a recording by its pilot and decoded. Immutable.
 *
 * <p>The first fit comes from the pilot alone. It is then extended over the frame with the
 * decisions of {@code sequence}, which refines the pulse and follows the clock. All three detectors
 * use the final fit, and are told the pilot.
 *
 * @see org.coopmc.channel.recording.PilotSearch
 * @since 0.2.0
 */
public final class Reception {
  /** The most symbols in a frame. */
  public static final int MAX_SYMBOLS = 100_000;

  /** A fitted interval that is farther than this from the given one may not have caught up. */
  private static final double CLOCK_TOLERANCE = 0.003;

  private final PulseFit fit;
  private final List<boolean[]> decisions;
  private final int memory;
  private final List<String> warnings;

  private Reception(PulseFit fit, List<boolean[]> decisions, int memory, List<String> warnings) {
    this.fit = fit;
    this.decisions = decisions;
    this.memory = memory;
    this.warnings = List.copyOf(warnings);
  }

  /**
   * Finds and decodes a frame, in time linear in the readings and the symbols.
   *
   * @param interval the length of a symbol, right to a few parts in a thousand
   * @param pilot the first bits of the frame
   * @param symbols the length of the frame, pilot included
   * @throws InvalidInputException if the pilot is unfit or is not found; the message says why
   * @throws java.util.concurrent.CancellationException if the thread is interrupted
   */
  public static Reception of(Recording recording, double interval, boolean[] pilot, int symbols) {
    Checks.between("the number of symbols, pilot included,", symbols, pilot.length, MAX_SYMBOLS);
    List<String> warnings = new ArrayList<>();
    PilotMatch match = FrameSearch.find(recording, interval, pilot, symbols, warnings::add);
    PulseFit fit = match.fit();
    fit = Training.extend(fit, pilot, match.fitted(), FrameSearch.recorded(fit, symbols));
    int recorded = Math.max(pilot.length, FrameSearch.recorded(fit, symbols));
    fit = Training.polish(fit, pilot, recorded);
    if (recorded < symbols) {
      warnings.add(
          "the recording ends early: it holds %s of the frame's %s symbols, and only those are decoded"
              .formatted(recorded, symbols));
    }
    if (Math.abs(fit.interval() / interval - 1) > CLOCK_TOLERANCE) {
      warnings.add(
          String.format(
              Locale.ROOT,
              "the interval is off by more than a clock would be: the fit gives %.5g s, not %.5g s; correct it and decode again",
              fit.interval(),
              interval));
    }
    GaussianDetectors detectors = new GaussianDetectors(fit, recorded);
    boolean[] likeliest = detectors.sequence(pilot);
    warnings.addAll(Doubts.about(detectors.frame(), likeliest, pilot.length, recorded));
    return new Reception(
        fit,
        List.of(
            detectors.constant(pilot, likeliest),
            detectors.sampleMl(pilot),
            Arrays.copyOf(likeliest, recorded)),
        detectors.memory(),
        warnings);
  }

  /** Returns the detectors that decode recordings: constant, sample-ml and sequence. */
  public static List<Detector> detectors() {
    return List.of(DirectDetectors.CONSTANT, DirectDetectors.SAMPLE_ML, DirectDetectors.SEQUENCE);
  }

  /** Returns the fit to the whole frame. */
  public PulseFit fit() {
    return fit;
  }

  /**
   * Returns the frame as one of the {@link #detectors} reads it, pilot included. It is shorter than
   * was asked if the recording ends early.
   */
  public boolean[] decisions(Detector detector) {
    int index = detectors().indexOf(detector);
    if (index < 0) {
      throw new InvalidInputException(
          detector.name() + " cannot decode a recording; those that can are " + detectors());
    }
    return decisions.get(index).clone();
  }

  /** Names what a detector approximates, beyond the Gaussian model itself. */
  public List<String> approximations(Detector detector) {
    return detector.equals(DirectDetectors.SEQUENCE)
        ? List.of(Viterbi.approximation(memory))
        : List.of();
  }

  /** Returns every reason found to doubt the decisions. Show them with the bits. */
  public List<String> warnings() {
    return warnings;
  }
}
