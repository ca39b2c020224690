package org.coopmc.study.paper;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Each claim must be able to fail, and alone, when the results go against it. */
class ClaimsTest {
  private final MadeUpFindings world = new MadeUpFindings();

  @Test
  void allHoldWhenTheResultsBearThemOut() {
    assertThat(world.findings().claims())
        .hasSize(13)
        .allMatch(claim -> claim.verdict() == Verdict.HOLDS);
  }

  @Test
  void aWorseMdMl() {
    handicap(PaperScenario.POSITION, "md-ml", 2.5);
    Claim failed = assertOnly(Verdict.FAILS, "md-ml beats sd-ml");
    assertThat(failed.evidence())
        .hasSize(5)
        .allMatch(line -> line.contains("md-ml ÷ sd-ml = 1.25"));
  }

  @Test
  void aDifferenceWithinTheErrorsDecidesNothing() {
    handicap(PaperScenario.POSITION, "md-ml", 2.02);
    assertOnly(Verdict.UNDECIDED, "md-ml beats sd-ml");
  }

  @Test
  void aBetterSaMl() {
    handicap(PaperScenario.POSITION, "sa-ml", 0.5);
    assertOnly(Verdict.FAILS, "sd-ml beats sa-ml, with the usual");
    handicap(PaperScenario.SAMPLES_ONE_RELAY, "sa-ml", 0.5);
    assertOnly(Verdict.FAILS, "sd-ml beats sa-ml, with any");
  }

  @Test
  void aConstantThresholdThatWins() {
    handicap(PaperScenario.RELAYS, "sd-constant", 0.3);
    assertOnly(Verdict.FAILS, "Each ML detector beats");
  }

  @Test
  void aConstantThresholdThatLosesByFar() {
    handicap(PaperScenario.SAMPLES_THREE_RELAYS, "majority", 3);
    assertOnly(Verdict.FAILS, "less than tenfold");
  }

  @Test
  void oneMoreRelayThatHurts() {
    world.shapes.put(PaperScenario.RELAYS, new double[] {1, 0.5, 0.6, 0.4, 0.3, 0.2});
    assertThat(assertOnly(Verdict.FAILS, "More relays").evidence())
        .allMatch(line -> line.contains("3 relays ÷ 2 relays"));
  }

  @Test
  void samplesThatHurt() {
    world.shapes.put(PaperScenario.SAMPLES_ONE_RELAY, new double[] {1, 1, 1, 1, 1, 1, 2});
    assertOnly(Verdict.FAILS, "More samples");
  }

  @Test
  void aMoveThatOnlyHelps() {
    world.shapes.put(PaperScenario.POSITION, new double[] {1, 0.8, 0.6, 0.4, 0.2});
    assertOnly(Verdict.FAILS, "helps, then hurts");
  }

  @Test
  void aCostlyLocalHistory() {
    world.localCosts = Map.of("sa-ml", 1.5);
    assertOnly(Verdict.FAILS, "costs little");
  }

  @Test
  void aLocalHistoryThatCostsSdMlMost() {
    world.localCosts = Map.of("sd-ml", 1.2, "sa-ml", 1.1);
    assertOnly(Verdict.FAILS, "costs most");
  }

  @Test
  void aBiasedSimulation() {
    world.simulationBias = 1.2;
    assertThat(assertOnly(Verdict.FAILS, "Simulation agrees").reasoning())
        .contains("1.2 (1.2 to 1.2) times that of the Poisson");
  }

  @Test
  void physicalCountsExplainABiasOnlyIfTheyShareIt() {
    world.simulationBias = 1.2;
    world.physicalBias = 1.2;
    assertThat(assertOnly(Verdict.FAILS, "Simulation agrees").cause())
        .contains("explains all 107 differences", "agree in all 107 comparisons");
    world.physicalBias = 0.9;
    assertThat(assertOnly(Verdict.FAILS, "Simulation agrees").cause()).contains("explains none");
  }

  @Test
  void aShareThatOnlyRises() {
    world.bestShares = new long[] {1000, 1200, 1900, 2000};
    assertOnly(Verdict.FAILS, "rises, then falls");
  }

  @Test
  void anOptimiserThatMisses() {
    world.globalLoss = 1.01;
    assertOnly(Verdict.FAILS, "The optimiser");
  }

  @Test
  void aShortSimulationDecidesNothingThatNeedsIt() {
    world.frames = 10;
    assertThat(others())
        .extracting(Claim::verdict)
        .containsExactly(Verdict.UNDECIDED, Verdict.UNDECIDED, Verdict.UNDECIDED);
  }

  @Test
  void aFigureThatWasNotRunMakesNoClaims() {
    world.shapes.clear();
    assertThat(world.findings().claims()).hasSize(2);
  }

  private void handicap(PaperScenario where, String whom, double factor) {
    world.handicap =
        (experiment, detector) -> experiment == where && detector.equals(whom) ? factor : 1;
  }

  private Claim assertOnly(Verdict verdict, String words) {
    List<Claim> others = others();
    assertThat(others).hasSize(1);
    assertThat(others.get(0).statement()).contains(words);
    assertThat(others.get(0).verdict()).isEqualTo(verdict);
    return others.get(0);
  }

  private List<Claim> others() {
    return world.findings().claims().stream().filter(c -> c.verdict() != Verdict.HOLDS).toList();
  }
}
