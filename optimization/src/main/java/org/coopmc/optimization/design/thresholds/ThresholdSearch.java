package org.coopmc.optimization.design.thresholds;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.coopmc.channel.Channel;
import org.coopmc.detectors.Design;
import org.coopmc.detectors.Relaying;
import org.coopmc.optimization.design.scoring.ScoredDesign;
import org.coopmc.optimization.design.scoring.Scorer;
import org.coopmc.optimization.design.scoring.SearchProblem;

/** The thresholds that a problem leaves free, whether varied or automatic, and searches on them. */
public final class ThresholdSearch {
  /** A scan tries every threshold up to about this, and higher ones in like proportion. */
  private static final int SCAN_RESOLUTION = 8;

  private final ThresholdGuess guess;
  private final boolean common;
  private final boolean individual;
  private final boolean fusion;
  private final List<ThresholdVariable> variables = new ArrayList<>();

  public ThresholdSearch(SearchProblem problem) {
    guess = new ThresholdGuess(problem);
    Relaying relaying = problem.detector().relaying();
    boolean varied = problem.variesThresholds();
    int relays = problem.channel().relays();
    common =
        problem.detector().usesRelayThresholds()
            && (varied || problem.hasAutomaticRelayThreshold());
    individual = common && varied && relays > 1;
    fusion =
        problem.detector().usesFusionThreshold()
            && (varied || problem.hasAutomaticFusionThreshold());
    if (common) {
      variables.add(new ThresholdVariable.OfAllRelays());
    }
    if (individual) {
      IntStream.range(0, relays)
          .mapToObj(k -> new ThresholdVariable.OfRelay(k, problem.channel().isDirect()))
          .forEach(variables::add);
    }
    if (fusion) {
      variables.add(new ThresholdVariable.OfFusion(relaying));
    }
  }

  public List<ThresholdVariable> variables() {
    return variables;
  }

  /** Returns the thresholds that between them reach each setting exactly once. */
  public List<ThresholdVariable> independentVariables() {
    return individual ? variables.subList(1, variables.size()) : variables;
  }

  public boolean isFusionFree() {
    return fusion;
  }

  /** Returns a design with every free threshold guessed. */
  public Design guess(Channel channel, Design design) {
    if (individual) {
      return guessFusion(channel, design.withRelayThresholds(guess.ofRelays(channel)));
    }
    return guessFusion(
        channel, common ? design.withRelayThreshold(guess.ofAllRelays(channel, design)) : design);
  }

  private Design guessFusion(Channel channel, Design design) {
    return fusion ? design.withFusionThreshold(guess.ofFusion(channel, design)) : design;
  }

  /**
   * Changes each threshold in steps that double while the error falls, until no threshold helps.
   */
  public ScoredDesign descend(Scorer scorer, ScoredDesign from) {
    ScoredDesign best = from;
    int idle = 0;
    // A narrow diagonal valley would take a round for each count along it.
    for (int turn = 0; idle < variables.size() && turn < 6 * variables.size(); turn++) {
      ScoredDesign turned = descend(scorer, best, variables.get(turn % variables.size()));
      idle = turned.beats(best) ? 1 : idle + 1;
      best = turned;
    }
    return best;
  }

  /**
   * Tries each threshold over its whole range, since the error can have several minima along it.
   */
  public ScoredDesign scan(Scorer scorer, ScoredDesign from) {
    ScoredDesign best = from;
    for (ThresholdVariable variable : variables) {
      // With many relays, their own thresholds are left to the descent.
      if (variable.matters(best.design())
          && !(variable instanceof ThresholdVariable.OfRelay && variables.size() > 8)) {
        ScoredDesign lowest =
            Collections.min(
                scorer.scoreAll(best.channel(), sweep(best, variable)), ScoredDesign.BEST_FIRST);
        best = best.or(descend(scorer, lowest, variable));
      }
    }
    return descend(scorer, best);
  }

  /**
   * Returns good settings that differ in kind. A low fusion threshold suits cautious relays and a
   * high one eager relays, and changing one threshold at a time cannot get from the one to the
   * other.
   */
  public List<ScoredDesign> survey(Scorer scorer, ScoredDesign from) {
    Channel channel = from.channel();
    ScoredDesign best = scan(scorer, from.or(scorer.score(channel, guess(channel, from.design()))));
    List<ScoredDesign> found = new ArrayList<>(List.of(best));
    if (fusion && common) {
      for (ScoredDesign row :
          scorer.scoreAll(channel, sweep(best, variables.get(variables.size() - 1)))) {
        found.add(descend(scorer, row, variables.get(0)));
      }
    }
    found.sort(ScoredDesign.BEST_FIRST);
    return found;
  }

  private static List<Design> sweep(ScoredDesign from, ThresholdVariable variable) {
    long top = variable.top(from.channel(), from.design());
    List<Design> designs = new ArrayList<>();
    for (long value = 1 + top / 1000; value <= top; value += 1 + value / SCAN_RESOLUTION) {
      designs.add(variable.set(from.design(), value));
    }
    return designs;
  }

  private static ScoredDesign descend(
      Scorer scorer, ScoredDesign from, ThresholdVariable variable) {
    ScoredDesign best = from;
    long step = variable.matters(from.design()) ? 1 + variable.get(from.design()) / 64 : 0;
    int sign = 1;
    int failures = 0;
    while (step > 0) {
      Design turned = variable.set(best.design(), variable.get(best.design()) + sign * step);
      ScoredDesign next = scorer.score(best.channel(), turned);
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
