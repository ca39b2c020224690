package org.coopmc.study.paper;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.coopmc.study.report.Wording;

/**
 * Something that the paper states, judged by our results.
 *
 * @param statement the claim
 * @param verdict whether it holds
 * @param reasoning how it was tested, and what came of it
 * @param evidence the comparisons that decided it
 * @param cause why it does not hold, where that is known; otherwise empty
 */
record Claim(
    String statement, Verdict verdict, String reasoning, List<String> evidence, String cause) {
  /** How claims are judged, in words for the report. */
  static final String METHOD =
      "A claim is a set of ratios, each with an interval; the intervals of one claim are widened so"
          + " that all hold together with 95% confidence (Bonferroni). It holds if they bear it"
          + " out, does not hold if any contradicts it, and is otherwise not decidable at this"
          + " precision.";

  private static final int MOST_EVIDENCE = 12;
  private static final int CLOSEST = 3;

  Claim(String statement, Verdict verdict, String reasoning, List<String> evidence) {
    this(statement, verdict, reasoning, evidence, "");
  }

  /** Returns this claim with the reason to give if it does not hold. */
  Claim failingBecause(String reason) {
    return verdict == Verdict.FAILS
        ? new Claim(statement, verdict, reasoning, evidence, reason)
        : this;
  }

  /**
   * Judges a claim by its checks.
   *
   * @param test what was compared, in a sentence
   * @return nothing if there are no checks, as when the claim's figure was not asked for
   */
  static Optional<Claim> judge(String statement, String test, List<Check> checks) {
    if (checks.isEmpty()) {
      return Optional.empty();
    }
    double tail = 0.025 / checks.size();
    List<Check> failed = having(Verdict.FAILS, checks, tail);
    List<Check> open = having(Verdict.UNDECIDED, checks, tail);
    if (!failed.isEmpty()) {
      String reasoning = test + " The claim is contradicted by " + share(failed, checks) + ":";
      return Optional.of(new Claim(statement, Verdict.FAILS, reasoning, describe(failed, tail)));
    }
    if (!open.isEmpty()) {
      String reasoning =
          test
              + " Nothing contradicts the claim, but the interval is too wide in "
              + share(open, checks)
              + ":";
      return Optional.of(new Claim(statement, Verdict.UNDECIDED, reasoning, describe(open, tail)));
    }
    List<Check> closest =
        having(Verdict.HOLDS, checks, tail).stream().filter(Check::needed).limit(CLOSEST).toList();
    String reasoning =
        "%s The claim is borne out by %s%s:"
            .formatted(
                test,
                share(checks, checks),
                closest.size() == checks.size() ? "" : "; nearest to the limit");
    return Optional.of(new Claim(statement, Verdict.HOLDS, reasoning, describe(closest, tail)));
  }

  /** Returns the first few lines of some evidence, and the count of the rest. */
  static List<String> abridged(List<String> evidence) {
    List<String> lines = new ArrayList<>(evidence.stream().limit(MOST_EVIDENCE).toList());
    if (evidence.size() > MOST_EVIDENCE) {
      lines.add("and " + (evidence.size() - MOST_EVIDENCE) + " more");
    }
    return lines;
  }

  private static String share(List<Check> some, List<Check> all) {
    return Wording.share(some.size(), all.size(), "comparison");
  }

  private static List<Check> having(Verdict verdict, List<Check> checks, double tail) {
    return checks.stream()
        .filter(check -> check.verdict(tail) == verdict)
        .sorted(Comparator.comparingDouble(Check::closeness).reversed())
        .toList();
  }

  private static List<String> describe(List<Check> checks, double tail) {
    return abridged(checks.stream().map(check -> check.describe(tail)).toList());
  }
}
