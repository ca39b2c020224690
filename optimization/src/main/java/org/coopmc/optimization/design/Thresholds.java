package org.coopmc.optimization.design;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.coopmc.channel.Channel;
import org.coopmc.detectors.Design;
import org.coopmc.detectors.Relaying;

/** The thresholds that a problem leaves free, whether varied or automatic, and searches on them. */
final class Thresholds {
  /** A scan tries every threshold up to about this, and higher ones in like proportion. */
  private static final int SCAN_RESOLUTION = 8;

  private final ThresholdGuess guess;
  private final boolean common;
  private final boolean individual;
  private final boolean fusion;
  private final List<Dial> dials = new ArrayList<>();

  Thresholds(DesignProblem problem) {
    guess = new ThresholdGuess(problem);
    Relaying relaying = problem.detector().relaying();
    boolean varied = problem.varies(Variable.THRESHOLDS);
    int relays = problem.channel().relays();
    common = relaying == Relaying.DECODE && (varied || problem.hasAutomaticRelayThreshold());
    individual = common && varied && relays > 1;
    fusion =
        problem.detector().usesFusionThreshold()
            && (varied || problem.hasAutomaticFusionThreshold());
    if (common) {
      dials.add(new Dial.OfAllRelays());
    }
    if (individual) {
      IntStream.range(0, relays).mapToObj(Dial.OfRelay::new).forEach(dials::add);
    }
    if (fusion) {
      dials.add(new Dial.OfFusion(relaying));
    }
  }

  List<Dial> dials() {
    return dials;
  }

  /** Returns the dials that between them reach each setting exactly once. */
  List<Dial> independentDials() {
    return individual ? dials.subList(1, dials.size()) : dials;
  }

  boolean isFusionFree() {
    return fusion;
  }

  /** Returns a design with every free threshold guessed. */
  Design guess(Channel channel, Design design) {
    if (individual) {
      return guessFusion(channel, design.withRelayThresholds(guess.ofRelays(channel)));
    }
    return guessFusion(
        channel, common ? design.withRelayThreshold(guess.ofAllRelays(channel, design)) : design);
  }

  private Design guessFusion(Channel channel, Design design) {
    return fusion ? design.withFusionThreshold(guess.ofFusion(channel, design)) : design;
  }

  /** Turns each dial in steps that double while the error falls, until no dial helps. */
  Candidate descend(Scorer scorer, Candidate from) {
    Candidate best = from;
    int idle = 0;
    // A narrow diagonal valley would take a round for each count along it.
    for (int turn = 0; idle < dials.size() && turn < 6 * dials.size(); turn++) {
      Candidate turned = descend(scorer, best, dials.get(turn % dials.size()));
      idle = turned.beats(best) ? 1 : idle + 1;
      best = turned;
    }
    return best;
  }

  /** Tries each dial over its whole range, since the error can have several minima along it. */
  Candidate scan(Scorer scorer, Candidate from) {
    Candidate best = from;
    for (Dial dial : dials) {
      // With many relays, their own thresholds are left to the descent.
      if (dial.matters(best.design()) && !(dial instanceof Dial.OfRelay && dials.size() > 8)) {
        Candidate lowest =
            Collections.min(
                scorer.scoreAll(best.channel(), sweep(best, dial)), Candidate.BEST_FIRST);
        best = best.or(descend(scorer, lowest, dial));
      }
    }
    return descend(scorer, best);
  }

  /**
   * Returns good settings that differ in kind. A low fusion threshold suits cautious relays and a
   * high one eager relays, and turning one dial at a time cannot get from the one to the other.
   */
  List<Candidate> survey(Scorer scorer, Candidate from) {
    Channel channel = from.channel();
    Candidate best = scan(scorer, from.or(scorer.score(channel, guess(channel, from.design()))));
    List<Candidate> found = new ArrayList<>(List.of(best));
    if (fusion && common) {
      for (Candidate row : scorer.scoreAll(channel, sweep(best, dials.get(dials.size() - 1)))) {
        found.add(descend(scorer, row, dials.get(0)));
      }
    }
    found.sort(Candidate.BEST_FIRST);
    return found;
  }

  private static List<Design> sweep(Candidate from, Dial dial) {
    long top = dial.top(from.channel(), from.design());
    List<Design> designs = new ArrayList<>();
    for (long value = 1 + top / 1000; value <= top; value += 1 + value / SCAN_RESOLUTION) {
      designs.add(dial.set(from.design(), value));
    }
    return designs;
  }

  private static Candidate descend(Scorer scorer, Candidate from, Dial dial) {
    Candidate best = from;
    long step = dial.matters(from.design()) ? 1 + dial.get(from.design()) / 64 : 0;
    int sign = 1;
    int failures = 0;
    while (step > 0) {
      Design turned = dial.set(best.design(), dial.get(best.design()) + sign * step);
      Candidate next = scorer.score(best.channel(), turned);
      if (next.beats(best)) {
        best = next;
        step *= 2;
        failures = 0;
      } else if (++failures == 2) {
        step /= 2;
        failures = 0;
      } else {
        sign = -sign;
      }
    }
    return best;
  }
}
