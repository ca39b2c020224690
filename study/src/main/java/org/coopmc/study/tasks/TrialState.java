package org.coopmc.study.tasks;

import java.util.List;
import org.coopmc.simulation.Outcome;
import org.coopmc.study.results.ResultFields;

/**
 * How far a trial has come.
 *
 * @param tally what it has counted
 * @param stopped why it ended there, as results spell it
 */
public record TrialState(TrialTally tally, String stopped) {
  /** The reason of a trial that plain sampling gave up on. */
  public static final String OUT_OF_REACH = "out-of-reach";

  /** Creates a state with one of the stop rule's reasons. */
  public TrialState(TrialTally tally, Outcome.Stopped stopped) {
    this(tally, ResultFields.word(stopped));
  }

  /** Returns the state of a trial that is under way, as a kill would leave it. */
  public static TrialState unfinished(TrialTally tally) {
    return new TrialState(tally, Outcome.Stopped.INTERRUPTED);
  }

  /** Returns what its result must say. */
  List<String> notes() {
    return stopped.equals(OUT_OF_REACH)
        ? List.of(
            "stopped early: analysis and a pilot without errors both show that plain sampling"
                + " cannot reach its errors; use --sampling importance")
        : tally.doubts();
  }
}
