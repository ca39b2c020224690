package org.coopmc.study.tasks;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.coopmc.analysis.CountDispersion;
import org.coopmc.channel.Channel;
import org.coopmc.channel.CountModel;
import org.coopmc.study.scenario.Scenario;

/** What a reader must know about a link, whichever detector is used on it. */
public final class LinkNotes {
  /** How far a count's variance may be from its mean, relatively, for it to pass as Poisson. */
  private static final double POISSON_TOLERANCE = 0.1;

  private LinkNotes() {}

  /** Returns why the link is hopeless, if it is, and what its taps approximate. */
  public static List<String> of(Scenario scenario) {
    return Stream.concat(
            scenario.channelWarnings().stream(), approximations(scenario.channel()).stream())
        .toList();
  }

  /** Returns a warning if counts are taken as Poisson, and are not. */
  public static Optional<String> notPoisson(Channel channel) {
    if (channel.counts() != CountModel.POISSON) {
      return Optional.empty();
    }
    return CountDispersion.worst(channel)
        .filter(worst -> Math.abs(worst.ratio() - 1) > POISSON_TOLERANCE)
        .map(
            worst ->
                String.format(
                    Locale.ROOT,
                    "%s has a variance of %.2f times its mean, so it is not Poisson and the"
                        + " analysis may be far off; %s",
                    count(channel, worst),
                    worst.ratio(),
                    channel.hasGeometry()
                        ? "set 'counts: physical' for its true law"
                        : "'counts: physical' would need a geometry for every hop, so simulate"
                            + " that hop's link to check"));
  }

  static List<String> approximations(Channel channel) {
    return channel.hops().stream()
        .flatMap(hop -> hop.approximations().stream())
        .distinct()
        .toList();
  }

  private static String count(Channel channel, CountDispersion which) {
    int number = which.relay() + 1;
    if (!which.isFirstHop()) {
      return "the fusion centre's count from relay " + number;
    }
    return (channel.isDirect() ? "the count of receiver " : "the count of relay ") + number;
  }
}
