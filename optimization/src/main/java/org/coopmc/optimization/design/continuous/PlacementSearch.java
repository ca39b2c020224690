package org.coopmc.optimization.design.continuous;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.coopmc.detectors.Design;
import org.coopmc.optimization.design.continuous.RealSearch.Minimum;
import org.coopmc.optimization.design.placement.MovedChannels;
import org.coopmc.optimization.design.placement.Placement;
import org.coopmc.optimization.design.scoring.Allocations;
import org.coopmc.optimization.design.scoring.ScoredDesign;
import org.coopmc.optimization.design.scoring.SearchProblem;
import org.coopmc.optimization.solver.Status;

/** Finds positions, together with the shares and thresholds that are free to suit them. */
public final class PlacementSearch {
  // Estimated seconds on one core.
  private static final double GLOBAL = 8;
  private static final double WALK = 2;
  private static final double POLISH = 3;

  /**
   * How many times as long exploring and polishing may take where evaluations solve for absorption.
   */
  private static final double PATIENCE = 2;

  private final SearchContext context;
  private final Placement placement;
  private final RealDesigns designs;
  private final RealSearch rough;
  private final RealSearch fine;
  private final double patience;

  public PlacementSearch(SearchContext context, Placement placement) {
    this.context = context;
    this.placement = placement;
    SearchProblem problem = context.problem();
    double overhead = MovedChannels.seconds(problem.channel());
    patience = problem.channel().absorbs() ? PATIENCE : 1;
    designs = new RealDesigns(problem.channel(), problem.sharedBudget(), placement);
    rough =
        new RealSearch(designs, context.thresholds(), context.rough(), overhead, context.work());
    fine = new RealSearch(designs, context.thresholds(), context.fine(), overhead, context.work());
  }

  /** Searches everywhere within the bounds, and returns the best few minima, the best first. */
  public List<Minimum> explore() {
    Design start = context.problem().start();

    double[] own = designs.encode(placement.start(), start);
    Design even =
        context.problem().sharedBudget() > 0
            ? start.withAllocation(
                Allocations.apportion(new double[start.relays()], context.problem().sharedBudget()))
            : start;
    List<double[]> starts = new ArrayList<>(List.of(own));
    DoubleStream.of(0.15, 0.3, 0.45, 0.55, 0.65, 0.75, 0.9)
        .forEach(fraction -> starts.add(designs.encode(placement.huddle(fraction), even)));
    List<Double> scores = context.rough().workers().map(starts, x -> rough.estimate(x, start));
    double[] first = starts.get(scores.indexOf(Collections.min(scores)));

    context.progress().startStage(0.5, rough.affordable(patience * (GLOBAL + 1.5 * WALK)));
    List<Minimum> minima =
        new ArrayList<>(rough.global(context.globalSearch(), first, start, patience * GLOBAL));
    minima.add(rough.local(own, start, patience * WALK / 2));
    minima.add(0, rough.walk(lowest(minima), patience * WALK));
    return minima;
  }

  /** Ranks the minima of another count model by this one, and moves the best to suit it. */
  public List<Minimum> adopt(List<Minimum> suggested) {
    context.progress().startStage(0.7, rough.affordable(2 * WALK));
    Minimum best = lowest(suggested.stream().map(rough::retune).toList());
    Minimum moved = rough.local(best.solution().x(), best.settings(), WALK);
    return List.of(rough.walk(moved, WALK), best);
  }

  /**
   * Polishes the first of some minima, and returns the best design that can be built near any. It
   * is empty if the relays fit nowhere within the bounds.
   */
  public Optional<ScoredDesign> finish(List<Minimum> minima) {
    context.progress().startStage(0.88, fine.affordable(patience * POLISH));
    Minimum first = minima.get(0);
    Minimum polished = fine.local(first.solution().x(), first.settings(), patience * POLISH);
    Optional<ScoredDesign> rounded = fine.round(polished);
    Optional<ScoredDesign> earlier =
        minima.stream()
            .flatMap(minimum -> fine.round(minimum).stream())
            .min(ScoredDesign.BEST_FIRST);
    if (rounded.isPresent() && earlier.isPresent()) {
      boolean settled = polished.solution().status() != Status.ITERATION_LIMIT;
      context.work().ended(settled, earlier.get().error(), rounded.get().error());
    }
    return Stream.concat(rounded.stream(), earlier.stream()).min(ScoredDesign.BEST_FIRST);
  }

  private static Minimum lowest(List<Minimum> minima) {
    return minima.stream().reduce((a, b) -> b.beats(a) ? b : a).orElseThrow();
  }
}
