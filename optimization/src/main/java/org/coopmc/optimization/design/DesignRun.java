package org.coopmc.optimization.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.coopmc.analysis.Analysis;
import org.coopmc.analysis.ErrorProbability;
import org.coopmc.channel.Channel;
import org.coopmc.detectors.Design;
import org.coopmc.detectors.Detector;
import org.coopmc.numerics.Workers;
import org.coopmc.optimization.solver.GlobalSearch;

/** One optimisation: it runs a search, and rates the start and the winner. */
final class DesignRun {
  private final DesignOptimizer settings;
  private final DesignProblem problem;
  private final Detector detector;
  private final Workers workers;
  private final Effort effort = new Effort();
  private final List<String> notes = new ArrayList<>();

  DesignRun(DesignOptimizer settings, DesignProblem problem, Workers workers) {
    this.settings = settings;
    this.problem = problem;
    this.workers = workers;
    detector = problem.detector();
  }

  DesignResult optimize() {
    boolean startIsAllowed = checkStart();
    RatedDesign before = rate(problem.channel(), problem.start());

    SearchContext context = context();
    Found found =
        settings.exhaustive
            ? new ExhaustiveSearch(problem, context.fine()).search()
            : GlobalDesignSearch.search(context);
    effort.add(context.fine().evaluations(), 0);
    effort.add(context.hasOneScorer() ? 0 : context.rough().evaluations(), 0);

    List<String> approximations = new ArrayList<>(found.approximations());
    if (context.fine().objective().isSampled()) {
      approximations.add(
          "sampled objective: designs were compared on %s fixed histories, and the errors shown come from fresh ones"
              .formatted(context.fine().histories()));
    }
    if (!effort.finished()) {
      approximations.add("effort limit: the search stopped while it was still finding gains");
    }
    return new DesignResult(
        before,
        choose(before, found.best(), startIsAllowed),
        found.relaxation(),
        effort.finished(),
        effort.evaluations(),
        effort.localSolves(),
        notes,
        approximations);
  }

  /** Notes what the start breaks, and tells whether it could stand as the result. */
  private boolean checkStart() {
    long spent = Arrays.stream(problem.start().allocation()).sum();
    boolean overspends = spent > problem.budget();
    boolean reallocates = problem.varies(Variable.ALLOCATION);
    if (overspends) {
      notes.add(
          "The start spends %s molecules, over the budget of %s%s."
              .formatted(
                  spent,
                  problem.budget(),
                  reallocates
                      ? ", so its error can be lower than the result's"
                      : "; so does the result, since the allocation was not varied"));
    }
    boolean misplaced =
        problem
            .placement()
            .filter(p -> !p.allows(problem.channel().geometry().orElseThrow()))
            .isPresent();
    if (misplaced) {
      notes.add(
          "The start has a relay that overlaps another sphere, holds the transmitter or lies out of bounds, so its error can be lower than the result's.");
    }
    return !misplaced && !(overspends && reallocates);
  }

  /**
   * Returns the winner, unless the start is as good. A start that merely leaves some of the budget
   * unspent is first topped up.
   */
  private RatedDesign choose(RatedDesign before, Candidate best, boolean startIsAllowed) {
    if (best.channel().equals(before.channel()) && best.design().equals(before.design())) {
      return before;
    }
    RatedDesign after = rate(best.channel(), best.design());
    double bar = before.error().value();
    if (!startIsAllowed || after.error().value() < bar * (1 - Candidate.NOISE)) {
      return after;
    }
    if (problem.feasibleStart().equals(before.design())) {
      notes.add("Nothing that was found proved better than the start, so the start is kept.");
      return before;
    }
    RatedDesign toppedUp = rate(before.channel(), problem.feasibleStart());
    if (toppedUp.error().value() <= bar) {
      return toppedUp;
    }
    notes.add(
        "Nothing that spends the whole budget proved as good as the start, so the start is kept.");
    return before;
  }

  private RatedDesign rate(Channel channel, Design design) {
    Analysis analysis = settings.analysis;
    ErrorProbability error =
        problem
            .bits()
            .map(bits -> analysis.errorAfter(detector, channel, design, bits))
            .orElseGet(() -> analysis.frameError(detector, channel, design).average());
    return new RatedDesign(channel, design, error);
  }

  private SearchContext context() {
    Scorers scorers = new Scorers(problem, settings.seed, workers);
    Scorer fine = scorers.fine(settings.precision, !settings.exhaustive);
    Scorer rough = scorers.rough();
    return new SearchContext(
        problem,
        new Thresholds(problem),
        rough.histories() < fine.histories() ? rough : fine,
        fine,
        GlobalSearch.create().withSeed(settings.seed).withThreads(settings.threads),
        settings.seed,
        effort);
  }
}
