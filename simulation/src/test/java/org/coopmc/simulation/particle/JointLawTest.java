package org.coopmc.simulation.particle;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.coopmc.simulation.Engine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Means, variances, covariances and the distribution of the total, on both hops. Some 3,000
 * statistics are each held to 5 standard errors, so new seeds would raise a false alarm about once
 * in 300 runs, allowing for the skew of the rarest.
 */
class JointLawTest {
  private static final double LIMIT = 5;
  private static final Engine PARTICLE = new ParticleEngine();
  private static final Engine TRACKING = new TrackingEngine();

  @ParameterizedTest
  @EnumSource(names = "LATE_ARRIVAL", mode = EnumSource.Mode.EXCLUDE)
  void particleAgreesWithTrackingAndBothWithTheTaps(Regime regime) {
    int frames = regime.link().timing().relaySampling().samples() > 10 ? 100_000 : 300_000;
    for (Experiment experiment : hops(regime)) {
      Moments particle = experiment.measure(PARTICLE, frames, 1);
      Moments tracking = experiment.measure(TRACKING, frames, 2);
      Map<String, Double> means = new ExactMoments(experiment, 1).first();
      assertSmall(particle.scoresAgainst(means));
      assertSmall(tracking.scoresAgainst(means));
      assertSmall(particle.scoresAgainst(tracking));
    }
  }

  @ParameterizedTest
  @EnumSource(names = "DENSE.*|LATE.*", mode = EnumSource.Mode.MATCH_NONE)
  void particleHasTheSecondMomentsThatQuadratureGives(Regime regime) {
    for (Experiment experiment : hops(regime)) {
      ExactMoments exact = new ExactMoments(experiment, regime == Regime.LARGE_SPHERES ? 20 : 8);
      Moments particle = experiment.measure(PARTICLE, 1_000_000, 3);
      assertSmall(particle.scoresAgainst(exact.first()));
      assertSmall(particle.scoresAgainst(exact.second()));
    }
  }

  /** Too few molecules arrive for tracking to be the check. */
  @Test
  void lateArrivalsHaveTheExactMoments() {
    Experiment experiment = new Experiment(Regime.LATE_ARRIVAL.link(), true);
    ExactMoments exact = new ExactMoments(experiment, 4);
    Moments particle = experiment.measure(PARTICLE, 10_000_000, 4);
    assertSmall(particle.scoresAgainst(exact.first()));
    assertSmall(particle.scoresAgainst(exact.second()));
  }

  private static List<Experiment> hops(Regime regime) {
    return List.of(new Experiment(regime.link(), true), new Experiment(regime.link(), false));
  }

  private static void assertSmall(Map<String, Double> scores) {
    assertThat(scores)
        .isNotEmpty()
        .allSatisfy((name, score) -> assertThat(score).as(name).isBetween(-LIMIT, LIMIT));
  }
}
