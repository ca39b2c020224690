package org.coopmc.study.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import org.coopmc.detectors.History;
import org.coopmc.simulation.ErrorTally;
import org.coopmc.study.results.Result;
import org.junit.jupiter.api.Test;

class AgreementTest {
  @Test
  void thePValueIsBinomial() {
    // Twice P(X ≥ 9) for X ~ Binomial(20000, 5e-5), by summing the mass function exactly.
    Agreement agreement = Agreement.of(List.of(outcome(5e-5, 0, MadeUp.tally(1000, 9))));
    assertThat(agreement.disagreements().get(0).pValue())
        .isCloseTo(2.24721351e-6, withinPercentage(1e-4));
  }

  @Test
  void flagsTooManyErrorsAndTooFew() {
    assertThat(flagged(outcome(1e-3, 0, MadeUp.tally(10_000, 260)))).isEqualTo(1);
    assertThat(flagged(outcome(1e-3, 0, MadeUp.tally(10_000, 140)))).isEqualTo(1);
    assertThat(flagged(outcome(1e-3, 0, MadeUp.tally(10_000, 220)))).isZero();
  }

  @Test
  void allowsForTheNumberOfComparisons() {
    DetectorResults threeSigma = outcome(1e-3, 0, MadeUp.tally(10_000, 244));
    List<DetectorResults> family = new ArrayList<>(List.of(threeSigma));
    family.addAll(Collections.nCopies(50, outcome(1e-3, 0, MadeUp.tally(10_000, 200))));
    assertThat(flagged(threeSigma)).isEqualTo(1);
    assertThat(Agreement.of(family).disagreements()).isEmpty();
  }

  @Test
  void allowsForTheErrorOfTheAnalysis() {
    ErrorTally fivePercentMore = MadeUp.tally(10_000_000, 210_000);
    assertThat(flagged(outcome(1e-3, 0.001, fivePercentMore))).isEqualTo(1);
    assertThat(flagged(outcome(1e-3, 0.05, fivePercentMore))).isZero();
  }

  @Test
  void handlesCertainties() {
    assertThat(flagged(outcome(1e-300, 0, MadeUp.tally(1000, 0)))).isZero();
    assertThat(flagged(outcome(0, 0, MadeUp.tally(1000, 0)))).isZero();
    assertThat(flagged(outcome(1, 0, MadeUp.tally(10, 200)))).isZero();
    assertThat(flagged(outcome(0.01, 0, MadeUp.tally(1000, 0)))).isEqualTo(1);
    assertThat(flagged(outcome(0, 0, MadeUp.tally(1000, 1)))).isEqualTo(1);
  }

  @Test
  void judgesEachEngineByTheAnalysisThatFitsIt() {
    ErrorTally twoInAThousand = MadeUp.tally(10_000, 400);
    Result poisson = MadeUp.analysis("sd-ml", 1e-3, 0);
    Result physical = MadeUp.physical("sd-ml", 2e-3);
    Result particles = MadeUp.simulation("sd-ml", History.GENIE, twoInAThousand);
    Result counts = MadeUp.simulation("sd-ml", History.GENIE, twoInAThousand, "poisson");
    assertThat(flagged(new DetectorResults(List.of(poisson, particles)))).isEqualTo(1);
    assertThat(flagged(new DetectorResults(List.of(poisson, particles, physical)))).isZero();
    assertThat(flagged(new DetectorResults(List.of(poisson, counts, physical)))).isEqualTo(1);
    assertThat(Agreement.of(List.of(new DetectorResults(List.of(physical, counts)))).compared())
        .isZero();
  }

  @Test
  void weightedResultsGetANormalTestAtAnyDepth() {
    Result analysis = MadeUp.analysis("sd-ml", 1e-13, 0);
    Result fourSigma = MadeUp.weighted("sd-ml", 1e-13 * Math.exp(0.2), 0.05);
    // Twice the standard normal tail beyond 4, from tables.
    assertThat(
            Agreement.of(List.of(new DetectorResults(List.of(analysis, fourSigma))))
                .disagreements()
                .get(0)
                .pValue())
        .isCloseTo(6.334e-5, withinPercentage(0.01));
    Result near = MadeUp.weighted("sd-ml", 1.1e-13, 0.05);
    assertThat(flagged(new DetectorResults(List.of(analysis, near)))).isZero();
  }

  /** At a true rate of 1%, more than 12 of 400 reports are flagged once in 4,000 seeds. */
  @Test
  void rarelyFlagsARightAnalysisOfErrorsThatComeInBursts() {
    SplittableRandom random = new SplittableRandom(1);
    int flaggedReports = 0;
    for (int report = 0; report < 400; report++) {
      List<DetectorResults> family = new ArrayList<>();
      for (int point = 0; point < 5; point++) {
        ErrorTally tally = ErrorTally.EMPTY;
        for (int frame = 0; frame < 500; frame++) {
          int errors = random.nextInt(10) == 0 ? 1 + random.nextInt(5) : 0;
          tally = tally.plus(ErrorTally.ofFrame(20, errors));
        }
        family.add(outcome(0.1 * 3 / 20, 0, tally));
      }
      flaggedReports += Agreement.of(family).disagreements().isEmpty() ? 0 : 1;
    }
    assertThat(flaggedReports).isLessThanOrEqualTo(12);
  }

  private static int flagged(DetectorResults outcome) {
    return Agreement.of(List.of(outcome)).disagreements().size();
  }

  private static DetectorResults outcome(double analysed, double precision, ErrorTally tally) {
    return new DetectorResults(
        List.of(
            MadeUp.analysis("sd-ml", analysed, precision),
            MadeUp.simulation("sd-ml", History.GENIE, tally)));
  }
}
