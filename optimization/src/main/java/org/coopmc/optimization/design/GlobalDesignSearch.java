package org.coopmc.optimization.design;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.coopmc.channel.Channel;
import org.coopmc.channel.InvalidInputException;
import org.coopmc.detectors.Design;

/** The global solver's route: positions first, if they vary, and then the whole numbers. */
final class GlobalDesignSearch {
  private GlobalDesignSearch() {}

  static Found search(SearchContext context) {
    return context
        .problem()
        .placement()
        .map(placement -> moving(context, placement))
        .orElseGet(() -> inPlace(context));
  }

  private static Found moving(SearchContext context, Placement placement) {
    Design start = context.problem().feasibleStart();
    Channel channel = context.problem().channel();
    Optional<Candidate> unmoved =
        channel
            .geometry()
            .filter(placement::allows)
            .map(link -> context.fine().score(channel, start));
    Candidate placed =
        Stream.concat(
                unmoved.stream(), new PlacementSearch(context, placement).search(start).stream())
            .reduce(Candidate::or)
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        "found no room for the relays within the bounds on positions, clear of each other, the fusion centre and the transmitter; widen the bounds"));
    Candidate best = new WholeNumberSearch(context, placed.channel()).polish(List.of(placed));
    return new Found(best, Optional.empty(), List.of());
  }

  private static Found inPlace(SearchContext context) {
    WholeNumberSearch search = new WholeNumberSearch(context, context.problem().channel());
    List<Candidate> tuned = search.tune(context.problem().feasibleStart());
    Design from = tuned.get(0).design();
    Optional<Surrogate> surrogate = Surrogate.of(context);
    if (surrogate.isEmpty()) {
      return new Found(
          search.search(tuned, search.proposeByTrueError(from)), Optional.empty(), List.of());
    }
    Surrogate.Answer answer = surrogate.get().solve(from);
    Candidate best = search.search(tuned, answer.designs());
    if (!Arrays.equals(best.design().relayThresholds(), from.relayThresholds())) {
      // The relaxed answer is of use only beside a design with the same relay thresholds.
      answer = surrogate.get().solve(best.design());
    }
    return new Found(best, Optional.of(answer.relaxation()), List.of());
  }
}
