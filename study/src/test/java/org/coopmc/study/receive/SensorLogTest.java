package org.coopmc.study.receive;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.coopmc.channel.InvalidInputException;
import org.coopmc.channel.recording.Recording;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In the logs below, a bar stands for the end of a line. */
class SensorLogTest {
  private static final LogOptions NONE =
      new LogOptions(Optional.empty(), OptionalDouble.empty(), OptionalDouble.empty());

  private final List<String> warnings = new ArrayList<>();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0,1.5|0.5,-2|2,3",
        "0\t1.5|0.5\t-2|2\t3|END",
        "Run 7||time (ms);value|0;1,5|500;-2|2000;3",
        "millis,adc|0,1.5|500,-2|2000,3",
        "t,y|ms,mV|0,1.5|500,-2|2000,3",
        "conductivity (mS),Time [s]|1.5,0|-2,0.5|3,2",
        ",time,reading|0,0,1.5|1,0.5,-2|2,2,3",
        "time,reading,note|0,1.5,start|0.5,-2,|2,3,",
        "time,y|0,1.5|0.2,NaN|0.3,|0.4,#N/A|0.5,-2|time,y|2,3|2",
        "23:59:59.000,1.5|23:59:59.500,-2|00:00:01.000,3",
        "11:59:59 AM,1.5|11:59:59.5 AM,-2|12:00:01 PM,3",
        "59:59.0,1.5|59:59.5,-2|00:01.0,3",
        "time,y|2023-12-31T23:59:59Z,1.5|2023-12-31T23:59:59.500Z,-2|2024-01-01T00:00:01Z,3",
        "2024-03-31T01:59:59+01:00,1.5|2024-03-31T01:59:59.5+01:00,-2|2024-03-31T03:00:01+02:00,3",
        "2024-02-28 23:59:59.0 1.5|2024-02-28 23:59:59.5 -2|2024-02-29 00:00:01.0 3",
        "Date;Time;pH|01.02.2024;23:59:59,0;1,5|01.02.2024;23:59:59,5;-2|02.02.2024;00:00:01,0;3"
      })
  void everyLayoutGivesTheSameReadings(String log) {
    Recording recording = read(log, NONE);
    assertThat(IntStream.range(0, recording.size()).mapToDouble(recording::reading).toArray())
        .containsExactly(1.5, -2, 3);
    assertThat(recording.time(1) - recording.time(0)).isCloseTo(0.5, within(1e-9));
    assertThat(recording.end() - recording.time(0)).isCloseTo(2, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(strings = {"1|2|NaN|4|END", "volts|1|2||4", "1||2||nan||4"})
  void withARateAMissingReadingKeepsItsTurn(String log) {
    Recording recording =
        read(log, new LogOptions(Optional.empty(), OptionalDouble.empty(), OptionalDouble.of(2)));
    assertThat(recording.size()).isEqualTo(3);
    assertThat(recording.end()).isEqualTo(1.5);
    assertThat(warnings).singleElement().asString().contains("skipped 1 row with an empty or NaN");
  }

  @ParameterizedTest
  @ValueSource(strings = {"pH", "PH", "3"})
  void aColumnIsChosenByNameOrNumber(String column) {
    LogOptions options =
        new LogOptions(Optional.of(column), OptionalDouble.of(60), OptionalDouble.empty());
    Recording recording = read("time,temp,pH|0,20,7|1,21,6", options);
    assertThat(recording.reading(1)).isEqualTo(6);
    assertThat(recording.end()).isEqualTo(60);
  }

  @Test
  void wholeNumbersUnderTwoNamesAreNoDecimalCommas() {
    Recording recording = read("time (ms),reading|0,512|500,508", NONE);
    assertThat(recording.end()).isEqualTo(0.5);
    assertThat(recording.reading(1)).isEqualTo(508);
  }

  @Test
  void theHeadersUnitWinsWithAWarning() {
    LogOptions options =
        new LogOptions(Optional.empty(), OptionalDouble.of(60), OptionalDouble.empty());
    assertThat(read("time_ms,y|0,7|500,6", options).end()).isEqualTo(0.5);
    assertThat(warnings).singleElement().asString().contains("--time-unit is ignored");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      value = {
        "0,1|2,1|1,1 > log.csv, line 3: times run backward",
        "10:00:05,1|10:00:04,1 > line 2: times run backward",
        "10:00:05,1|10:61:04,1 > is not a time such as",
        "0,1|1,1O.5|2,1 > line 2",
        "time,a,b|0,1,2|1,1,2 > any of a, b; choose with --column",
        "1|2|3 > --rate",
        "time,y|0,nan|1,nan > has 0 readings in y",
        "just words > no rows"
      })
  void badLogsAreRefusedWithTheCause(String log, String saying) {
    assertThatExceptionOfType(InvalidInputException.class)
        .isThrownBy(() -> read(log, NONE))
        .withMessageContaining(saying);
  }

  private Recording read(String log, LogOptions options) {
    byte[] bytes = (log.replace('|', '\n') + "\n").getBytes(UTF_8);
    return SensorLog.read(new ByteArrayInputStream(bytes), "log.csv", options, warnings::add)
        .recording();
  }
}
