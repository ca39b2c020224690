package org.coopmc.study.tasks;

import java.util.List;
import org.coopmc.simulation.ErrorTally;
import org.coopmc.simulation.WeightedTally;
import org.coopmc.study.results.Result;

/** What a trial has counted so far, by either {@link SamplingMethod}. */
public sealed interface TrialTally {
  /** Returns the way that its frames were drawn. */
  SamplingMethod method();

  /** Returns the frames counted. */
  long frames();

  /** Returns the errors counted, or for weighted frames as many as would be as informative. */
  long errors();

  /** Returns the error rate that it implies. */
  Result.Estimate estimate();

  /** Returns any reasons not to trust that estimate. */
  List<String> doubts();

  /**
   * Errors counted in frames drawn from their true law.
   *
   * @param counts the sums
   */
  record Plain(ErrorTally counts) implements TrialTally {
    @Override
    public SamplingMethod method() {
      return SamplingMethod.PLAIN;
    }

    @Override
    public long frames() {
      return counts.frames();
    }

    @Override
    public long errors() {
      return counts.errors();
    }

    @Override
    public Result.Estimate estimate() {
      return Result.Estimate.of(counts);
    }

    @Override
    public List<String> doubts() {
      return List.of();
    }
  }

  /**
   * The scores of frames drawn by importance sampling.
   *
   * @param scores the sums
   */
  record Weighted(WeightedTally scores) implements TrialTally {
    @Override
    public SamplingMethod method() {
      return SamplingMethod.IMPORTANCE;
    }

    @Override
    public long frames() {
      return scores.frames();
    }

    @Override
    public long errors() {
      return scores.hits() == 0 ? 0 : (long) Math.pow(scores.rate() / scores.standardError(), 2);
    }

    @Override
    public Result.Estimate estimate() {
      return new Result.Estimate(
          scores.rate(), scores.standardError(), scores.low(), scores.high());
    }

    @Override
    public List<String> doubts() {
      return scores.doubt().stream().toList();
    }
  }
}
