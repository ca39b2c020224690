package org.coopmc.study.data;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import org.coopmc.channel.Channel;
import org.coopmc.channel.InvalidInputException;
import org.coopmc.detectors.Design;
import org.coopmc.detectors.Detector;
import org.coopmc.detectors.FusionRule;
import org.coopmc.detectors.History;
import org.coopmc.simulation.ErrorTally;
import org.coopmc.study.results.Result;
import org.coopmc.study.results.ResultFields;

/** One detector's way through a file of counts: its present frame, and its errors so far. */
final class Track {
  private static final String METHOD = "decode";

  private final Detector detector;
  private final FusionRule rule;
  private final Result.Settings settings;
  private final List<String> notes;
  private final boolean weighs;

  private final StringBuilder decisions = new StringBuilder();
  private final double[] ratios;
  private int errors;
  private ErrorTally tally = ErrorTally.EMPTY;

  /** Starts before the first frame. Ratios cost time, so they are computed only if wanted. */
  Track(Channel channel, Detector detector, Design design, boolean ratiosWanted) {
    this.detector = detector;
    rule = detector.prepare(channel, design).get();
    settings = Result.Settings.of(channel, detector, design);
    notes = detector.approximations(channel, design, History.LOCAL);
    long[] silence = new long[detector.moleculeTypes().counts(channel.relays())];
    weighs = ratiosWanted && rule.logLikelihoodRatio(silence).isPresent();
    ratios = new double[weighs ? channel.symbols() : 0];
  }

  /** Decides the file's present symbol. */
  void decide(CountsFile file) {
    long[] counts = file.counts(detector.moleculeTypes());
    boolean one;
    try {
      if (weighs) {
        ratios[decisions.length()] = rule.logLikelihoodRatio(counts).orElseThrow();
      }
      one = rule.next(counts);
    } catch (InvalidInputException e) {
      throw file.refuse(name() + ": " + e.getMessage());
    }
    decisions.append(one ? '1' : '0');
    errors += one == file.bit() ? 0 : 1;
  }

  /** Counts the present frame, and starts another. */
  void endFrame() {
    tally = tally.plus(ErrorTally.ofFrame(decisions.length(), errors));
    errors = 0;
    decisions.setLength(0);
    rule.reset();
  }

  String name() {
    return detector.name();
  }

  /** Returns the present frame's decisions, as 0 and 1. */
  CharSequence decisions() {
    return decisions;
  }

  /** Tells whether there are log-likelihood ratios. */
  boolean weighs() {
    return weighs;
  }

  /** Returns ln(L1/L0) of a symbol in the present frame, from 0. */
  double ratio(int symbol) {
    return ratios[symbol];
  }

  ErrorTally tally() {
    return tally;
  }

  Result.Settings settings() {
    return settings;
  }

  List<String> notes() {
    return notes;
  }

  /** Returns the error rate, which means something only if the file has the true bits. */
  Result result() {
    Result.Effort effort = new Result.Effort(tally.frames(), tally.errors(), "end-of-input");
    Result.Estimate rate = Result.Estimate.of(tally);
    return new Result(
        Map.of(), name(), History.LOCAL, METHOD, rate, settings, effort, notes, Map.of());
  }

  /** Returns the fields that describe the whole file. */
  ObjectNode summary(boolean bitsKnown) {
    ObjectNode json = JsonNodeFactory.instance.objectNode();
    if (bitsKnown) {
      json.setAll(ResultFields.toJson(result()));
    } else {
      json.put("detector", name()).put("history", ResultFields.word(History.LOCAL));
      json.put("method", METHOD).setAll(ResultFields.toJson(settings));
      notes.forEach(json.put("frames", tally.frames()).putArray("notes")::add);
    }
    return json.put("symbols", tally.symbols());
  }
}
