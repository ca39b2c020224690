package org.coopmc.study.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.coopmc.study.scenario.ScenarioTest.TWO;
import static org.coopmc.study.scenario.ScenarioTest.parse;

import org.coopmc.channel.InvalidInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What people type or paste gives the scenario of the clean spelling, or a clear refusal. */
class AsTypedTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          fusion.position       | [2, 0.6, 0] um                     | (2, 0.6, 0) um
          fusion.position       | [2,0.6,0]µm                        | (2, 0.6, 0) um
          fusion.position       | [100 200 300] nm                   | (0.1, 0.2, 0.3) um
          medium.flow           | [1.5, 0, 0] mm s^-1                | (1.5, 0, 0) mm/s
          relays.bounds         | [[0, 0, 0], [1, 2, 3]] um          | [(0, 0, 0) um, (1, 2, 3) um]
          relays.bounds         | [(0, 0, 0), (1, 2, 3)] um          | [(0, 0, 0) um, (1, 2, 3) um]
          relays.bounds         | [[0, 0, 0] m, [1, 2, 3] um]        | [(0, 0, 0) um, (1, 2, 3) um]
          relays.radius         | [0.1, 2e-1] um                     | [0.1 um, 0.2 um]
          relays.diffusion      | [auto, 5×10⁻⁹] m²/s                | [auto, 5e-9 m^2/s]
          relays.allocation     | [1200 800]                         | [1200, 800]
          relays.allocation     | [1 200, 800] molecules             | [1200, 800]
          relays.threshold      | null                               | auto
          transmitter.p1        | 1/4                                | 0.25
          transmitter.p1        | 25 %                               | 0.25
          transmitter.molecules | 20000 molecules                    | 20000
          transmitter.molecules | 20 000                             | 20000
          transmitter.symbols   | 30 bits                            | 30
          fusion.noise          | 1.5 Molecules                      | 1.5
          timing.report         | 1/2 ms                             | 0.5 ms
          study.detectors       | [all]                              | all
          study.sweep           | [relays.budget: [250 500]]         | [relays.budget: [250, 500]]
          study.sweep           | [relays.budget: [10 000]]          | [relays.budget: [10000]]
          study.sweep           | [relays.budget: [1 500, 2 500]]    | [relays.budget: [1500, 2500]]
          study.sweep           | [relays.budget: [1000. 2000.]]     | [relays.budget: [1000, 2000]]
          study.sweep           | [{relays.radius: [0.1, 0.2] um}]   | [relays.radius: [0.1 um, 0.2 um]]
          """)
  void givesTheCleanScenarioInAFileAndInAnOverride(String key, String typed, String clean) {
    String expected = parse(TWO, key + "=" + clean).yaml();
    assertThat(parse(TWO + key + ": " + typed + "  # a remark").yaml()).isEqualTo(expected);
    assertThat(parse(TWO, key + "=" + typed).yaml()).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n    - [2, 0.6, 0] um", " [2, 0.6, 0] um", " [[2, 0.6,\n      0] um]"})
  void readsAPositionInSquareBrackets(String positions) {
    assertThat(parse("relays:\n  positions:" + positions).yaml())
        .isEqualTo(parse("relays.positions: [(2, 0.6, 0) um]").yaml());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          'null'                  | null
          "~"                     | ~
          After [3] and [4] again | After [3] and [4] again
          "a\\/b \\\\/ [1] um"    | a/b \\/ [1] um
          'a\\/b'                 | a\\/b
          """)
  void keepsATitleAsItIs(String typed, String title) {
    Scenario scenario = parse(TWO + "title: " + typed);
    assertThat(scenario.title()).contains(title);
    assertThat(parse(scenario.yaml()).title()).contains(title);
  }

  @Test
  void readsJsonAsAnyProgramWritesIt() {
    Scenario scenario =
        parse(
            """
            {"title":"\\ud83d\\ude00 \\u00b5","medium":{"diffusion":"5e-9 m^2\\/s"},
            \t"relays":{"positions":[["2 um","0.6 um",0]],"response":null}}
            """);
    assertThat(scenario.title()).contains("😀 µ");
    assertThat(scenario.physicsFingerprint())
        .isEqualTo(parse(TWO, "relays.count=1").physicsFingerprint());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          study.sweep: [relays.budget: [1 500]]         | write [1500] or [1, 500]
          study.sweep: [relays.budget: [250, 500 750]]  | '500 750' could be one number or several
          study.sweep: [relays.budget: 250 500]         | could be one number or several
          study.sweep: [relays.radius: [100 200 nm]]    | could be one number or several
          relays.radius: [0.1 um, 0.2] um               | not both
          transmitter.p1: 1/0                           | is not a number
          transmitter.symbols: 20 molecules             | is not a plain number
          transmitter.molecules: 1519.911               | write 1520
          transmitter.molecules: 151.991                | write 152, or 151991 if the point
          fusion.center: (2, 0, 0) um                   | did you mean fusion.position?
          medium.velocity: 0                            | did you mean medium.flow?
          """)
  void refusesWithAdvice(String line, String advice) {
    assertThatThrownBy(() -> parse(TWO + line))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageStartingWith("s.yaml, line 5: ")
        .hasMessageContaining(advice);
  }
}
