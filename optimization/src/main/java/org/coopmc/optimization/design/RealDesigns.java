package org.coopmc.optimization.design;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.coopmc.channel.Channel;
import org.coopmc.channel.Link;
import org.coopmc.channel.Relay;
import org.coopmc.detectors.Design;
import org.coopmc.optimization.solver.Problem;
import org.coopmc.optimization.solver.SmoothFunction;
import org.jspecify.annotations.Nullable;

/**
 * Designs as a solver's vector of reals: first the positions, if they vary, then each relay's share
 * of the budget, if those do.
 */
final class RealDesigns {
  private final Channel channel;
  private final long budget;
  private final @Nullable Placement placement;
  private final int firstShare;
  private final int shares;

  /**
   * Describes the designs on a channel.
   *
   * @param budget the molecules to share, or 0 to leave the allocation alone
   * @param placement where relays may go, or null to leave them where they are
   */
  RealDesigns(Channel channel, long budget, @Nullable Placement placement) {
    this.channel = channel;
    this.budget = budget;
    this.placement = placement;
    firstShare = placement == null ? 0 : placement.dimension();
    shares = budget > 0 ? channel.relays() : 0;
  }

  int dimension() {
    return firstShare + shares;
  }

  /** Returns the vector for some positions, which may be none, and a design's allocation. */
  double[] encode(double[] positions, Design design) {
    double[] x = Arrays.copyOf(positions, dimension());
    long[] allocation = design.allocation();
    for (int k = 0; k < shares; k++) {
      x[firstShare + k] = (double) allocation[k] / (double) budget;
    }
    return x;
  }

  /** Returns the problem of minimising a function of the vector, under the constraints. */
  Problem problem(SmoothFunction objective) {
    double[] lower = new double[dimension()];
    double[] upper = new double[dimension()];
    Arrays.fill(upper, 1);
    Problem problem = Problem.minimize(dimension(), objective);
    if (placement != null) {
      for (int i = 0; i < firstShare; i++) {
        lower[i] = placement.lower(i);
        upper[i] = placement.upper(i);
      }
      for (SmoothFunction clearance : placement.constraints()) {
        problem = problem.subjectToNonNegative(clearance);
      }
    }
    problem = problem.within(lower, upper);
    return shares > 0
        ? problem.subjectToZero(Allocations.sumLessOne(firstShare, dimension()))
        : problem;
  }

  /** Moves a trial point towards the constraints, in place. */
  double[] repair(double[] x) {
    System.arraycopy(shares(x), 0, x, firstShare, shares);
    return placement == null ? x : placement.separate(x);
  }

  /** Returns each relay's molecules as reals. */
  double[] allocation(double[] x, Design settings) {
    return shares > 0
        ? Arrays.stream(shares(x)).map(share -> share * (double) budget).toArray()
        : Allocations.real(settings.allocation());
  }

  /** Returns the settings with the nearest allocation in whole molecules. */
  Design design(double[] x, Design settings) {
    return shares > 0
        ? settings.withAllocation(Allocations.apportion(shares(x), budget))
        : settings;
  }

  /** Returns the channel with its positions rounded, unless spheres then overlap. */
  Optional<Channel> roundedChannel(double[] x) {
    return placement == null
        ? Optional.of(channel)
        : Optional.of(placement.rounded(x)).filter(placement::allows).map(Channel::of);
  }

  /** Returns the channel at each vector, for one thread. */
  Function<double[], Channel> channels() {
    if (placement == null) {
      return x -> channel;
    }
    // A finite difference moves one relay, so the others' taps are worth keeping.
    Map<Relay, Channel> recent = new HashMap<>();
    Function<Link, Channel> assemble = link -> assemble(link, recent);
    return assemble.compose(placement::link);
  }

  private Channel assemble(Link link, Map<Relay, Channel> recent) {
    int relays = link.relays().size();
    if (recent.size() > 5 * relays) {
      recent.keySet().retainAll(link.relays());
    }
    double[][] first = new double[relays][];
    double[][] second = new double[relays][];
    for (int k = 0; k < relays; k++) {
      Channel single =
          recent.computeIfAbsent(
              link.relays().get(k), r -> Channel.of(link.withRelays(List.of(r))));
      first[k] = single.relayTaps(0);
      second[k] = single.fusionTaps(0);
    }
    return channel
        .withFirstHop((k, lag) -> first[k][lag])
        .withSecondHop((k, lag) -> second[k][lag]);
  }

  private double[] shares(double[] x) {
    return Allocations.shares(Arrays.copyOfRange(x, firstShare, dimension()));
  }
}
