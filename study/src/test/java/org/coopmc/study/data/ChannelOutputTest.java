package org.coopmc.study.data;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.coopmc.channel.Channel;
import org.coopmc.study.results.OutputFormat;
import org.coopmc.study.scenario.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ChannelOutputTest {
  private static final Scenario SCENARIO =
      Scenario.parse("relays: {positions: [(2, 0.6, 0) um, (1.6, -0.5, 0) um]}", "s", List.of());

  @TempDir Path folder;

  private static String written(Optional<HopChoice> hop, OutputFormat format) throws IOException {
    StringWriter out = new StringWriter();
    ChannelOutput.write(SCENARIO, hop, format, 1, out);
    return out.toString();
  }

  private Path saved(Optional<HopChoice> hop, String header) throws IOException {
    String csv = written(hop, OutputFormat.CSV);
    assertThat(csv).startsWith(header + "\n");
    return Files.writeString(folder.resolve(hop.map(HopChoice::name).orElse("both")), csv);
  }

  /** Another medium makes sure that the taps come from the files. */
  private static void assertSameTaps(Path first, Path second) {
    List<String> overrides =
        List.of("relays.response=" + first, "fusion.response=" + second, "medium.degradation=9 Hz");
    Channel channel = SCENARIO.with(overrides).channel();
    for (HopChoice hop : HopChoice.values()) {
      assertThat(hop.taps(channel)).isDeepEqualTo(hop.taps(SCENARIO.channel()));
    }
  }

  @Test
  void eachHopReadsBackToTheLastBit() throws IOException {
    assertSameTaps(
        saved(Optional.of(HopChoice.FIRST), "lag,relay_1,relay_2"),
        saved(Optional.of(HopChoice.SECOND), "lag,relay_1,relay_2"));
  }

  @Test
  void oneFileServesBothHops() throws IOException {
    Path both = saved(Optional.empty(), "lag,relay_1,relay_2,fusion_1,fusion_2");
    assertSameTaps(both, both);
  }

  @Test
  void jsonHasTheTapsByRelayThenLag() throws IOException {
    ObjectMapper mapper = new ObjectMapper();
    JsonNode json = mapper.readTree(written(Optional.empty(), OutputFormat.JSON));
    assertThat(json.get("scenario")).isEqualTo(SCENARIO.tree());
    assertThat(mapper.treeToValue(json.at("/relay_taps/1"), double[].class))
        .isEqualTo(SCENARIO.channel().relayTaps(1));
    assertThat(mapper.treeToValue(json.at("/fusion_taps/0"), double[].class))
        .isEqualTo(SCENARIO.channel().fusionTaps(0));
  }

  @Test
  void theTableHasARowForEachLag() throws IOException {
    List<String> lines = written(Optional.empty(), OutputFormat.TABLE).lines().toList();
    assertThat(lines).hasSize(24);
    assertThat(lines.get(3)).matches("lag +relay_1 +relay_2 +fusion_1 +fusion_2");
    assertThat(lines.get(4)).matches("0 +9\\.6\\d{3} .*");
  }
}
