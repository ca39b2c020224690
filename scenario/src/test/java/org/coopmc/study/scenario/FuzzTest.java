package org.coopmc.study.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.coopmc.study.scenario.ScenarioTest.TWO;
import static org.coopmc.study.scenario.ScenarioTest.parse;

import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.coopmc.channel.InvalidInputException;
import org.coopmc.scenario.keys.Key;
import org.coopmc.scenario.keys.Keys;

/** Any value for any key gives a scenario that survives its echo, or a refusal on one line. */
class FuzzTest {
  private static final List<String> STARTS =
      List.of(
          TWO,
          "relays: {ring: {centre: (2, 0, 0) um, radius: 0.6 um}, count: 3}\n",
          "receivers: {positions: [(2, 0, 0) um], surface: absorbing}\n");

  @Property(seed = "1", tries = 3000)
  void anyValue(
      @ForAll("starts") String start,
      @ForAll("addresses") String address,
      @ForAll("values") String value,
      @ForAll boolean inFile,
      @ForAll boolean swept) {
    String key = swept ? "study.sweep" : address;
    String text = swept ? "[{" + address + ": " + value + "}]" : value;
    Scenario scenario;
    try {
      scenario = inFile ? parse(start + key + ": " + text) : parse(start, key + "=" + text);
    } catch (InvalidInputException e) {
      assertThat(e.getMessage()).matches("(s\\.yaml|--set ).{10,1000}");
      return;
    }
    assertThat(scenario.warnings()).noneMatch(warning -> warning.contains("\n"));
    Scenario echo = parse(scenario.yaml());
    assertThat(echo.fingerprint()).isEqualTo(scenario.fingerprint());
    assertThat(echo.physicsFingerprint()).isEqualTo(scenario.physicsFingerprint());
  }

  @Provide
  Arbitrary<String> starts() {
    return Arbitraries.of(STARTS);
  }

  @Provide
  Arbitrary<String> addresses() {
    List<String> paths =
        Stream.concat(Keys.COOPERATIVE.stream(), Keys.DIRECT.stream()).map(Key::path).toList();
    return Combinators.combine(
            Arbitraries.of(paths), Arbitraries.of("", "", "", "", "", ".1", ".x", ".2.z", ".0"))
        .as(String::concat);
  }

  @Provide
  Arbitrary<String> values() {
    Arbitrary<String> numbers =
        Arbitraries.of(
            "0", "1", "2", "3", "-1", "0.5", "1/3", "1.500", "1e-30", "1e30", "1e-999", "1e999",
            "250 500");
    Arbitrary<String> units =
        Arbitraries.of("", "", "", " um", " um", " ms", " um/s", " m^2/s", " 1/s", "%", " bits");
    Arbitrary<String> forms =
        Arbitraries.of(
            "%1$s%3$s",
            "[%1$s, %2$s]%3$s",
            "(%1$s, %2$s, 0)%3$s",
            "[[%1$s, %2$s, 1]%3$s]",
            "{from: %1$s%3$s, to: %2$s%3$s, points: 3}",
            "{from: %1$s%3$s, to: %2$s%3$s, points: 4, scale: log}",
            "{from: %1$s%3$s, to: 2%3$s, step: %2$s%3$s}");
    Arbitrary<String> pieces =
        Arbitraries.of(
            "[", "]", "{", "}", "(", ")", ",", " ", ": ", "'", "\"", "\\", "/", "1", "um", "auto",
            "none", "null", "log", "\0", "\ue05d", "\n");
    return Arbitraries.oneOf(
        Combinators.combine(forms, numbers, numbers, units)
            .as((form, a, b, unit) -> String.format(form, a, b, unit)),
        pieces.list().ofMaxSize(7).map(list -> String.join("", list)));
  }
}
