package org.coopmc.optimization.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.coopmc.analysis.Analysis;
import org.coopmc.analysis.ErrorProbability;
import org.coopmc.analysis.internal.Objective;
import org.coopmc.channel.Channel;
import org.coopmc.channel.Limits;
import org.coopmc.detectors.Design;
import org.coopmc.detectors.Detector;
import org.coopmc.optimization.solver.GlobalSearch;
import org.coopmc.optimization.solver.internal.Workers;

/** One optimisation: it sizes the samples, runs a search, and rates the start and the winner. */
final class DesignRun {
  // The histories, and the estimated seconds that they may cost, of an evaluation at 1% precision.
  private static final int ROUGH_HISTORIES = 100;
  private static final double ROUGH_SECONDS = 2e-3;
  private static final int FINE_HISTORIES = 1000;
  private static final double FINE_SECONDS = 3e-2;

  private static final int FEWEST_HISTORIES = 20;

  /** Keeps the search's histories apart from those on which its result is rated. */
  private static final long SEARCH_STREAM = 0x6F7074696D697A65L;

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

    double perHistory = secondsPerHistory();
    // A finer precision buys more histories, and the time to use them.
    double scale = Math.min(100, Math.pow(0.01 / settings.precision, 2));
    int roughHistories = histories(Math.min(ROUGH_HISTORIES, ROUGH_SECONDS / perHistory));
    int fineHistories =
        Math.max(
            roughHistories, histories(scale * Math.min(FINE_HISTORIES, FINE_SECONDS / perHistory)));
    double patience = settings.exhaustive || problem.bits().isPresent() ? 1 : Math.max(1, scale);
    Scorer fine = scorer(fineHistories, patience);
    Scorer rough = roughHistories < fineHistories ? scorer(roughHistories, 1) : fine;

    Found found =
        settings.exhaustive
            ? new ExhaustiveSearch(problem, fine).search()
            : GlobalDesignSearch.search(
                new SearchContext(
                    problem,
                    new Thresholds(problem),
                    rough,
                    roughHistories,
                    fine,
                    GlobalSearch.create().withSeed(settings.seed).withThreads(settings.threads),
                    settings.seed,
                    effort));
    effort.add(fine.evaluations() + (rough.equals(fine) ? 0 : rough.evaluations()), 0);

    List<String> approximations = new ArrayList<>(found.approximations());
    if (fine.objective().isSampled()) {
      approximations.add(
          "sampled objective: designs were compared on %s fixed histories, and the errors shown come from fresh ones"
              .formatted(fineHistories));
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

  private RatedDesign choose(RatedDesign before, Candidate best, boolean startIsAllowed) {
    if (best.channel().equals(before.channel()) && best.design().equals(before.design())) {
      return before;
    }
    RatedDesign after = rate(best.channel(), best.design());
    if (startIsAllowed && after.error().value() > before.error().value()) {
      notes.add("Nothing that was found proved better than the start, so the start is kept.");
      return before;
    }
    return after;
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

  private int histories(double wanted) {
    return problem.bits().isPresent() ? 1 : (int) Math.max(FEWEST_HISTORIES, wanted);
  }

  private Objective objective(int histories) {
    Channel channel = problem.channel();
    return problem
        .bits()
        .map(bits -> Objective.afterBits(detector, channel, bits.toArray()))
        .orElseGet(
            () -> Objective.ofFrame(detector, channel, histories, settings.seed ^ SEARCH_STREAM));
  }

  private Scorer scorer(int histories, double patience) {
    Objective objective = objective(histories);
    return new Scorer(objective, seconds(objective) / patience, workers);
  }

  private double secondsPerHistory() {
    return seconds(objective(1));
  }

  /**
   * Estimates an evaluation's cost on unequal relays: a search soon leaves the cheap, equal ones.
   */
  private double seconds(Objective objective) {
    Design start = problem.feasibleStart();
    int relays = start.relays();
    double[] weights = IntStream.range(relays, 2 * relays).asDoubleStream().toArray();
    Design uneven =
        start.withAllocation(
            Allocations.apportion(
                weights, Math.min(Limits.MOLECULES, Arrays.stream(start.allocation()).sum())));
    double steps = objective.steps(problem.channel(), uneven);
    return 1e-9
        * (Double.isFinite(steps) ? steps : objective.steps(problem.channel(), problem.start()));
  }
}
