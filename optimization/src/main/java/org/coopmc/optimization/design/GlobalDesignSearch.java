package org.coopmc.optimization.design;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.coopmc.channel.Channel;
import org.coopmc.channel.CountModel;
import org.coopmc.channel.InvalidInputException;
import org.coopmc.detectors.Design;
import org.coopmc.optimization.design.continuous.PlacementSearch;
import org.coopmc.optimization.design.continuous.RealSearch.Minimum;
import org.coopmc.optimization.design.continuous.RelaxedAllocation;
import org.coopmc.optimization.design.continuous.SearchContext;
import org.coopmc.optimization.design.discrete.WholeNumberSearch;
import org.coopmc.optimization.design.placement.Placement;
import org.coopmc.optimization.design.scoring.ScoredDesign;
import org.coopmc.optimization.design.scoring.SearchProblem;

/** The global solver's route: positions first, if they vary, and then the whole numbers. */
final class GlobalDesignSearch {
  private GlobalDesignSearch() {}

  /**
   * Returns the best design found.
   *
   * @param contexts prepares the scorers of a problem, sized by the cost of its channel
   */
  static SearchOutcome search(
      SearchProblem problem,
      Optional<Placement> placement,
      Function<SearchProblem, SearchContext> contexts) {
    return placement
        .map(where -> moving(problem, where, contexts))
        .orElseGet(() -> inPlace(contexts.apply(problem)));
  }

  /**
   * Explores with Poisson counts, which cost least. Another model then takes over, with scorers
   * sized for the larger counts of well-placed relays.
   */
  private static SearchOutcome moving(
      SearchProblem problem, Placement placement, Function<SearchProblem, SearchContext> contexts) {
    Channel channel = problem.channel();
    SearchContext context = contexts.apply(problem.on(channel.withCounts(CountModel.POISSON)));
    PlacementSearch search = new PlacementSearch(context, placement);
    List<Minimum> minima = search.explore();
    if (channel.counts() != CountModel.POISSON) {
      Channel moved = placement.roundedChannel(minima.get(0).solution().x()).orElse(channel);
      context = contexts.apply(problem.on(moved));
      search = new PlacementSearch(context, placement);
      minima = search.adopt(minima);
    }
    Optional<ScoredDesign> unmoved =
        placement.allowsStart()
            ? Optional.of(context.fine().score(channel, problem.start()))
            : Optional.empty();
    ScoredDesign placed =
        Stream.concat(unmoved.stream(), search.finish(minima).stream())
            .reduce(ScoredDesign::or)
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        "found no room for the relays within the bounds on positions, clear of each other, the fusion centre and the transmitter; widen the bounds"));
    context.progress().startStage(0.96, context.fine().affordable(WholeNumberSearch.POLISH));
    ScoredDesign best = new WholeNumberSearch(context, placed.channel()).polish(List.of(placed));
    return new SearchOutcome(best, Optional.empty(), List.of());
  }

  private static SearchOutcome inPlace(SearchContext context) {
    context.progress().startStage(0.96, context.rough().affordable(WholeNumberSearch.SECONDS));
    WholeNumberSearch search = new WholeNumberSearch(context, context.problem().channel());
    List<ScoredDesign> tuned = search.tune(context.problem().start());
    Design from = tuned.get(0).design();
    Optional<RelaxedAllocation> relaxed = RelaxedAllocation.of(context);
    if (relaxed.isEmpty()) {
      return new SearchOutcome(
          search.search(tuned, search.proposeByTrueError(from)), Optional.empty(), List.of());
    }
    RelaxedAllocation.Answer answer = relaxed.get().solve(from);
    ScoredDesign best = search.search(tuned, answer.designs());
    if (!Arrays.equals(best.design().relayThresholds(), from.relayThresholds())) {
      // The relaxed answer is of use only beside a design with the same relay thresholds.
      answer = relaxed.get().solve(best.design());
    }
    Relaxation relaxation =
        new Relaxation(answer.allocation(), answer.threshold(), answer.error(), answer.status());
    return new SearchOutcome(best, Optional.of(relaxation), List.of());
  }
}
