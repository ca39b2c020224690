package org.coopmc.optimization.design;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.coopmc.channel.Link;
import org.coopmc.detectors.Design;
import org.coopmc.optimization.design.RealSearch.Minimum;
import org.coopmc.optimization.solver.Status;

/** Finds positions, together with the shares and thresholds that are free to suit them. */
final class PlacementSearch {
  // Estimated seconds on one core.
  private static final double GLOBAL = 8;
  private static final double WALK = 2;
  private static final double POLISH = 3;

  /** The estimated seconds for one observation probability. */
  private static final double TAP_SAMPLE = 1.5e-7;

  private final SearchContext context;
  private final Placement placement;
  private final RealDesigns designs;
  private final RealSearch rough;
  private final RealSearch fine;

  PlacementSearch(SearchContext context, Placement placement) {
    this.context = context;
    this.placement = placement;
    DesignProblem problem = context.problem();
    Link link = problem.channel().geometry().orElseThrow();
    int samples =
        link.timing().relaySampling().samples() + link.timing().fusionSampling().samples();
    double overhead = TAP_SAMPLE * samples * link.transmitter().symbols();
    designs = new RealDesigns(problem.channel(), problem.sharedBudget(), placement);
    rough =
        new RealSearch(designs, context.thresholds(), context.rough(), overhead, context.effort());
    fine =
        new RealSearch(designs, context.thresholds(), context.fine(), overhead, context.effort());
  }

  /** Returns the best design found, or nothing if the relays fit nowhere within the bounds. */
  Optional<Candidate> search(Design start) {
    double[] own = designs.encode(placement.start(), start);
    Design even =
        context.problem().sharedBudget() > 0
            ? start.withAllocation(
                Allocations.apportion(new double[start.relays()], context.problem().budget()))
            : start;
    List<double[]> starts = new ArrayList<>(List.of(own));
    DoubleStream.of(0.15, 0.3, 0.45, 0.55, 0.65, 0.75, 0.9)
        .forEach(fraction -> starts.add(designs.encode(placement.huddle(fraction), even)));
    List<Double> scores = context.rough().workers().map(starts, x -> rough.estimate(x, start));
    double[] first = starts.get(scores.indexOf(Collections.min(scores)));

    List<Minimum> minima =
        new ArrayList<>(rough.global(context.globalSearch(), first, start, GLOBAL));
    minima.add(rough.local(own, start, WALK / 2));
    Minimum best = minima.stream().reduce((a, b) -> b.beats(a) ? b : a).orElseThrow();
    Minimum walked = rough.walk(best, WALK);
    Minimum polished = fine.local(walked.solution().x(), walked.settings(), POLISH);
    Optional<Candidate> rounded = fine.round(polished);
    Optional<Candidate> earlier =
        Stream.concat(Stream.of(walked), minima.stream())
            .flatMap(minimum -> fine.round(minimum).stream())
            .min(Candidate.BEST_FIRST);
    if (rounded.isPresent() && earlier.isPresent()) {
      boolean settled = polished.solution().status() != Status.ITERATION_LIMIT;
      context.effort().ended(settled, earlier.get().error(), rounded.get().error());
    }
    return Stream.concat(rounded.stream(), earlier.stream()).min(Candidate.BEST_FIRST);
  }
}
