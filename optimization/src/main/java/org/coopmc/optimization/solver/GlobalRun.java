package org.coopmc.optimization.solver;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.coopmc.numerics.Workers;

/** The state of one solve by {@link GlobalSearch}. */
final class GlobalRun {
  /** Minima this close, relative to their size, in both place and value are the same. */
  private static final double SAME = 1e-4;

  /** A solve that was cut short counts as feasible up to this violation. */
  private static final double FEASIBLE = 1e-8;

  private static final Comparator<Solution> BEST_FIRST =
      Comparator.comparing((Solution s) -> !Double.isFinite(s.value()))
          .thenComparingDouble(s -> s.isMinimum() || s.violation() <= FEASIBLE ? 0 : s.violation())
          .thenComparingDouble(Solution::value);

  private final GlobalSearch settings;
  private final Problem problem;
  private final double[] start;
  private final Workers workers;
  private final SearchBox box;
  private final Map<TrialPoint, Solution> solvedAhead = new HashMap<>();
  private final List<Solution> minima = new ArrayList<>();
  private final List<Solution> solves = new ArrayList<>();

  GlobalRun(GlobalSearch settings, Problem problem, double[] start, Workers workers) {
    this.settings = settings;
    this.problem = problem;
    this.start = start;
    this.workers = workers;
    box = new SearchBox(problem, start);
  }

  GlobalResult solve() {
    List<TrialPoint> trials =
        new ScatterSearch(box, start.length, settings.seed)
            .draw(settings.trialPoints, batch -> workers.map(batch, this::score));
    int stageOne = (trials.size() + 4) / 5;
    TrialPoint leader = Collections.min(trials.subList(0, stageOne), TrialPoint.BEST_FIRST);
    List<double[]> starts = settings.maxLocalSolves > 1 ? List.of(start, leader.x) : List.of(start);
    List<Solution> first = workers.map(starts, this::solveFrom);

    double threshold =
        first.stream()
            .filter(Solution::isMinimum)
            .mapToDouble(Solution::value)
            .min()
            .orElse(leader.score);
    StartFilter filter = new StartFilter(box, threshold);
    for (int i = 0; i < starts.size(); i++) {
      keep(starts.get(i), first.get(i), filter);
    }
    for (int i = stageOne; i < trials.size() && solves.size() < settings.maxLocalSolves; i++) {
      TrialPoint trial = trials.get(i);
      if (filter.admits(trial)) {
        if (!solvedAhead.containsKey(trial)) {
          solveAhead(trials.subList(i, trials.size()), filter.copy());
        }
        keep(trial.x, Objects.requireNonNull(solvedAhead.get(trial)), filter);
      }
    }

    minima.sort(BEST_FIRST);
    return new GlobalResult(
        Collections.min(solves, BEST_FIRST),
        minima,
        solves.size(),
        trials.size() + solves.stream().mapToLong(Solution::evaluations).sum());
  }

  private TrialPoint score(double[] x) {
    double[] repaired = settings.repair.apply(problem.clamp(x));
    return new TrialPoint(problem, problem.admit("a repaired point", repaired));
  }

  private Solution solveFrom(double[] x) {
    return settings.localSolver.solve(problem, x.clone());
  }

  /**
   * Solves from the first trial and, on spare threads, from those that the filter would admit next
   * if it learnt nothing. A guess that proves wrong is never used, so threads change no result.
   */
  private void solveAhead(List<TrialPoint> coming, StartFilter guess) {
    int room = Math.min(settings.threads, settings.maxLocalSolves - solves.size());
    List<TrialPoint> batch = new ArrayList<>(List.of(coming.get(0)));
    for (int i = 1; i < coming.size() && batch.size() < room; i++) {
      if (guess.admits(coming.get(i)) && !solvedAhead.containsKey(coming.get(i))) {
        batch.add(coming.get(i));
      }
    }
    List<Solution> solutions = workers.map(batch, trial -> solveFrom(trial.x));
    for (int i = 0; i < batch.size(); i++) {
      solvedAhead.put(batch.get(i), solutions.get(i));
    }
  }

  private void keep(double[] from, Solution solution, StartFilter filter) {
    solves.add(solution);
    if (!solution.isMinimum()) {
      return;
    }
    int number = 0;
    while (number < minima.size() && !same(minima.get(number), solution)) {
      number++;
    }
    if (number == minima.size()) {
      minima.add(solution);
    } else if (solution.value() < minima.get(number).value()) {
      minima.set(number, solution);
    }
    filter.reached(number, solution.x(), from);
  }

  private static boolean same(Solution a, Solution b) {
    double[] x = a.x();
    return Math.abs(a.value() - b.value()) <= SAME * (1 + Math.abs(a.value()))
        && Vectors.maxNorm(Vectors.plus(x, -1, b.x())) <= SAME * (1 + Vectors.maxNorm(x));
  }
}
