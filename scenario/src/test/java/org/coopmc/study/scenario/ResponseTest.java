package org.coopmc.study.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.coopmc.study.scenario.ScenarioTest.TWO;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.coopmc.channel.InvalidInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ResponseTest {
  private static final String TAPS = "lag,relay_1,relay_2\n2,0.5,0.25\n0,9,8\n50,1,1\n";

  @TempDir Path folder;

  private Scenario measured(String taps, String... overrides) throws IOException {
    Files.writeString(folder.resolve("g.csv"), taps);
    String text = TWO + "  response: g.csv\ntransmitter: {symbols: 4}\n";
    return Scenario.read(Files.writeString(folder.resolve("s.yaml"), text), List.of(overrides));
  }

  @Test
  void replacesOneHopWithMissingLagsZero() throws IOException {
    Scenario scenario = measured(TAPS);
    assertThat(scenario.channel().relayTaps(1)).containsExactly(8, 0, 0.25, 0);
    assertThat(scenario.channel().fusionTaps(1)[0])
        .isEqualTo(scenario.link().secondHop().tap(1, 0));
    assertThat(scenario.channel().geometry()).isEmpty();
    assertThat(scenario.warnings()).isEmpty();
    assertThat(measured(TAPS, "relays.response=none").channel().geometry()).isPresent();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ",relay_1,relay_2\n0,13.047,1\n1,2.5,1",
        "lag,relay_1,relay_2\nsymbols,molecules,molecules\n0,13.047,1\n1,2.5,1",
        "lag,receiver_1,receiver_2\n0,\"13,047\",1\n1,\"2,5\",1",
        "1.304700000000000060e+01\n2.500000000000000000e+00"
      })
  void readsWhatOtherProgramsSave(String taps) throws IOException {
    assertThat(measured(taps, "relays.count=1").channel().relayTaps(0))
        .containsExactly(13.047, 2.5, 0, 0);
  }

  @Test
  void staysValidInAnotherFolder() throws IOException {
    Scenario scenario = measured(TAPS);
    Path saved = Files.createDirectory(folder.resolve("out")).resolve("saved.yaml");
    assertThat(scenario.yamlFor(saved)).contains("response: \"../g.csv\"");
    for (String text : List.of(scenario.yamlFor(saved), scenario.tree().toString())) {
      Scenario again = Scenario.read(Files.writeString(saved, text), List.of());
      assertThat(again.fingerprint()).isEqualTo(scenario.fingerprint());
    }
  }

  @Test
  void theFingerprintFollowsTheTapsAlone() throws IOException {
    String fingerprint = measured(TAPS).fingerprint();
    assertThat(measured(TAPS.replace(',', ';').replace('.', ',')).fingerprint())
        .isEqualTo(fingerprint);
    assertThat(measured(TAPS.replace("0.25", "0.26")).fingerprint()).isNotEqualTo(fingerprint);
  }

  @Test
  void warnsOfWhatCannotBeMeant() throws IOException {
    assertThat(measured("lag,relay_1,relay_2\n1,9,8", "transmitter.molecules=5").warnings())
        .satisfiesExactly(
            line -> assertThat(line).contains("transmitter.molecules has no effect"),
            line -> assertThat(line).contains("lags count from 0"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          lag,relay_1/0,1                 | no column for relay 2
          lag,relay_1,relay_3/0,1,1       | line 1: the column relay_2 is missing
          relay_1,relay_2/1,1             | line 1: there is no lag column
          lag (ms),relay_1,relay_2/0,1,1  | line 1: the lag is in 'ms', but must count symbol
          lag,relay_1,relay_2/s,-,-/0,1,1 | line 1: the lag is in 's'
          lag,relay_1 [%],relay_2/0,1,1   | line 1: relay_1 is in '%', but a tap is a mean count
          ,t,relay_1,relay_2/0,0.5,1,1    | line 1: there is no lag column
          "",relay_1,relay_2/"1",1,1      | the unnamed index has no 0
          lag,relay_1,relay_2/0,"13,047",1 | '13,047' could mean 13047 or 13.047
          0,1,1/1,2,2                     | found no header with the columns lag, relay_1
          lag,relay_1,relay_2             | no taps below the header
          lag,relay_1,relay_2/0,1,-1      | line 2: relay_2: a tap is a mean count and must not be
          lag,relay_1,relay_2/0,1,NaN     | line 2: relay_2: 'NaN' is not a number
          lag,relay_1,relay_2/0,,1        | line 2: relay_1: the cell is empty
          lag,relay_1,relay_2/0.5,1,1     | line 2: lag: must be a whole number
          lag,relay_1,relay_2/0,1,1/0,2,2 | line 3: lag 0 is given twice, first on line 2
          """)
  void refusesABadFileOnReading(String taps, String cause) {
    assertThatThrownBy(() -> measured(taps.replace('/', '\n')))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("s.yaml, line 5: relays.response: ")
        .hasMessageContaining(cause);
  }
}
