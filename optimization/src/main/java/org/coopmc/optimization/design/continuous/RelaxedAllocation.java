package org.coopmc.optimization.design.continuous;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.coopmc.analysis.ConstantThresholdError;
import org.coopmc.channel.Channel;
import org.coopmc.channel.CountModel;
import org.coopmc.detectors.Design;
import org.coopmc.detectors.Detector;
import org.coopmc.detectors.MoleculeTypes;
import org.coopmc.optimization.design.scoring.Allocations;
import org.coopmc.optimization.design.scoring.Scorer;
import org.coopmc.optimization.design.scoring.SearchProblem;
import org.coopmc.optimization.design.thresholds.ThresholdGuess;
import org.coopmc.optimization.design.thresholds.ThresholdVariable;
import org.coopmc.optimization.solver.GlobalResult;
import org.coopmc.optimization.solver.Problem;
import org.coopmc.optimization.solver.SmoothFunction;
import org.coopmc.optimization.solver.Solution;
import org.coopmc.optimization.solver.Sqp;
import org.coopmc.optimization.solver.Status;

/**
 * The paper's relaxed problem: minimise Q♯ over a real allocation and a real constant threshold ξ,
 * by GlobalSearch around SQP with the analytic gradient. The solver's variables are the shares of
 * the budget, then ξ as a share of its range. Q♯ assumes Poisson counts, so it only proposes
 * designs.
 */
public final class RelaxedAllocation {
  /** The estimated seconds on one core that a search may take. */
  private static final double SECONDS = 1.5;

  private static final int USUAL_EVALUATIONS_PER_SOLVE = 40;
  private static final int MOST_LOCAL_SOLVES = 12;

  /** Past this the cost of Q♯ outgrows that of the true error. */
  private static final double HIGHEST_THRESHOLD = 20_000;

  /**
   * The real allocation and ξ at the lowest minimum, Q♯ there and how its solve ended.
   *
   * @param designs the whole-molecule designs nearest to each minimum
   */
  public record Answer(
      List<Double> allocation,
      double threshold,
      double error,
      Status status,
      List<Design> designs) {}

  private final SearchContext context;
  private final Channel channel;
  private final int relays;
  private final long budget;
  private final double highest;
  private final double affordable;

  private RelaxedAllocation(SearchContext context) {
    this.context = context;
    SearchProblem problem = context.problem();
    channel = problem.channel().withCounts(CountModel.POISSON);
    relays = channel.relays();
    budget = problem.sharedBudget();
    highest =
        isThresholdFixed()
            ? (double) problem.start().fusionThreshold()
            : (double) new ThresholdVariable.OfFusion(problem.detector().relaying()).top(problem);
    double listing = Math.scalb(6e-7, relays);
    double convolving = 2e-6 + 5e-10 * relays * highest * highest;
    double seconds =
        relays <= 4 ? listing : relays <= 12 ? Math.min(listing, convolving) : convolving;
    affordable = SECONDS / (seconds * context.rough().histories());
  }

  /** Returns the relaxed problem, if the detector has one and it is cheap enough to help. */
  public static Optional<RelaxedAllocation> of(SearchContext context) {
    Detector detector = context.problem().detector();
    boolean applies =
        detector.relaying().decides()
            && detector.moleculeTypes() == MoleculeTypes.ONE
            && context.problem().sharedBudget() > 0;
    return applies
        ? Optional.of(new RelaxedAllocation(context))
            .filter(s -> s.highest >= 1 && s.highest <= HIGHEST_THRESHOLD)
            .filter(s -> s.affordable >= 3 * USUAL_EVALUATIONS_PER_SOLVE)
        : Optional.empty();
  }

  /** Solves for the relay thresholds of a design, starting from its allocation. */
  public Answer solve(Design from) {
    double[] lower = new double[relays + 1];
    double[] upper = new double[relays + 1];
    Arrays.fill(upper, 1);
    lower[relays] = isThresholdFixed() ? 1 : 1 / highest;
    Problem problem =
        Problem.minimize(
                relays + 1,
                new LogError(context.rough().objective().constantThresholdError(channel, from)))
            .within(lower, upper)
            .subjectToZero(Allocations.sumLessOne(0, relays));
    double[] start =
        Arrays.copyOf(Allocations.shares(Allocations.real(from.allocation())), relays + 1);
    start[relays] =
        (double) new ThresholdGuess(context.problem()).ofFusion(channel, from) / highest;
    int solves = (int) Math.min(MOST_LOCAL_SOLVES, 0.7 * affordable / USUAL_EVALUATIONS_PER_SOLVE);
    GlobalResult result =
        context
            .globalSearch()
            .withTrialPoints((int) Math.min(1000, 0.3 * affordable))
            .withMaxLocalSolves(solves)
            .withLocalSolver(
                Sqp.create()
                    .withOptimalityTolerance(1e-5)
                    .withMaxIterations((int) Math.min(200, affordable / solves)))
            .withRepair(this::repair)
            .solve(problem, start);
    context.work().add(result.evaluations(), result.localSolves());

    Solution best = result.best();
    List<Design> designs = new ArrayList<>(List.of(nearest(best.x(), from)));
    result.minima().forEach(minimum -> designs.add(nearest(minimum.x(), from)));
    List<Double> allocation = Arrays.stream(molecules(repair(best.x()))).boxed().toList();
    return new Answer(
        allocation, threshold(best.x()), Math.exp(best.value()), best.status(), designs);
  }

  private boolean isThresholdFixed() {
    return context.problem().detector().usesFusionThreshold()
        && !context.thresholds().isFusionFree();
  }

  private double[] repair(double[] x) {
    System.arraycopy(Allocations.shares(Arrays.copyOf(x, relays)), 0, x, 0, relays);
    return x;
  }

  private double[] molecules(double[] x) {
    return Arrays.stream(x, 0, relays).map(share -> share * (double) budget).toArray();
  }

  private double threshold(double[] x) {
    return Math.max(1, x[relays] * highest);
  }

  private Design nearest(double[] x, Design settings) {
    Design design = settings.withAllocation(Allocations.apportion(molecules(x), budget));
    return context.thresholds().isFusionFree()
        ? design.withFusionThreshold(Math.round(threshold(x)))
        : design;
  }

  /** ln Q♯. Its gradient comes with its value, so the latest is kept until the solver asks. */
  private final class LogError implements SmoothFunction {
    private final ConstantThresholdError error;
    private final ThreadLocal<double[][]> latest = ThreadLocal.withInitial(() -> new double[2][0]);

    LogError(ConstantThresholdError error) {
      this.error = error;
    }

    @Override
    public double value(double[] x) {
      double[] gradient = new double[relays + 1];
      ConstantThresholdError.Point point = error.at(molecules(x), threshold(x));
      double value = point.value();
      for (int i = 0; i <= relays; i++) {
        double scale = i < relays ? (double) budget : highest;
        double slope = i < relays ? point.byAllocation().get(i) : point.byThreshold();
        gradient[i] = value > Double.MIN_NORMAL ? slope / value * scale : 0;
      }
      latest.set(new double[][] {x.clone(), gradient});
      return Scorer.logarithm(value);
    }

    @Override
    public Optional<double[]> gradient(double[] x) {
      if (!Arrays.equals(latest.get()[0], x)) {
        value(x);
      }
      return Optional.of(latest.get()[1]);
    }
  }
}
