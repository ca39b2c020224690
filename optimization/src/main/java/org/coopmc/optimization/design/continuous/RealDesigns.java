package org.coopmc.optimization.design.continuous;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.coopmc.channel.Channel;
import org.coopmc.channel.Vector3;
import org.coopmc.detectors.Design;
import org.coopmc.optimization.design.placement.MovedChannels;
import org.coopmc.optimization.design.placement.Placement;
import org.coopmc.optimization.design.scoring.Allocations;
import org.coopmc.optimization.solver.Problem;
import org.coopmc.optimization.solver.SmoothFunction;
import org.jspecify.annotations.Nullable;

/**
 * Designs as a solver's vector of reals: first the positions, if they vary, then each relay's share
 * of the budget, if those do.
 */
public final class RealDesigns {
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
  public RealDesigns(Channel channel, long budget, @Nullable Placement placement) {
    this.channel = channel;
    this.budget = budget;
    this.placement = placement;
    firstShare = placement == null ? 0 : placement.dimension();
    shares = budget > 0 ? channel.relays() : 0;
  }

  public int dimension() {
    return firstShare + shares;
  }

  /** Returns the vector for some positions, which may be none, and a design's allocation. */
  public double[] encode(double[] positions, Design design) {
    double[] x = Arrays.copyOf(positions, dimension());
    long[] allocation = design.allocation();
    for (int k = 0; k < shares; k++) {
      x[firstShare + k] = (double) allocation[k] / (double) budget;
    }
    return x;
  }

  /** Returns the problem of minimising a function of the vector, under the constraints. */
  public Problem problem(SmoothFunction objective) {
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
  public double[] repair(double[] x) {
    System.arraycopy(shares(x), 0, x, firstShare, shares);
    return placement == null ? x : placement.separate(x);
  }

  /** Returns each relay's molecules as reals. */
  public double[] allocation(double[] x, Design settings) {
    return shares > 0
        ? Arrays.stream(shares(x)).map(share -> share * (double) budget).toArray()
        : Allocations.real(settings.allocation());
  }

  /** Returns the settings with the nearest allocation in whole molecules. */
  public Design design(double[] x, Design settings) {
    return shares > 0
        ? settings.withAllocation(Allocations.apportion(shares(x), budget))
        : settings;
  }

  /** Returns the channel with its positions rounded, unless spheres then overlap. */
  public Optional<Channel> roundedChannel(double[] x) {
    return placement == null ? Optional.of(channel) : placement.roundedChannel(x);
  }

  /** Returns the channel at each vector, for one thread. */
  public Function<double[], Channel> channels() {
    if (placement == null) {
      return x -> channel;
    }
    Function<List<Vector3>, Channel> moved = new MovedChannels(channel)::at;
    return moved.compose(placement::centres);
  }

  private double[] shares(double[] x) {
    return Allocations.shares(Arrays.copyOfRange(x, firstShare, dimension()));
  }
}
