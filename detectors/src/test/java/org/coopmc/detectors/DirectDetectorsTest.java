package org.coopmc.detectors;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.coopmc.channel.Channel;
import org.coopmc.testing.ReferenceCase;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DirectDetectorsTest {
  static List<ReferenceCase> decisions() {
    return ReferenceCase.load("direct-decisions.json");
  }

  @ParameterizedTest
  @MethodSource
  void decisions(ReferenceCase reference) {
    Channel channel = reference.scenario().channel();
    Design design = Design.direct(channel.relays()).withMemory(8);
    int each = channel.firstHop().samples();
    for (JsonNode frame : reference.json().get("frames")) {
      long[][] values = new long[channel.relays()][channel.symbols() * each];
      for (int k = 0; k < values.length; k++) {
        for (int i = 0; i < values[k].length; i++) {
          values[k][i] = frame.get("samples").get(i / each).get(k).get(i % each).asLong();
        }
      }
      FrameSamples samples = FrameSamples.viewOf(values, channel.symbols(), each);
      for (Detector detector :
          List.of(DirectDetectors.ML, DirectDetectors.SAMPLE_ML, DirectDetectors.SEQUENCE)) {
        assertThat(decide(detector, channel, design, samples))
            .as(detector.name())
            .isEqualTo(frame.get("decisions").get(detector.name()).asText());
      }
    }
  }

  private static String decide(
      Detector detector, Channel channel, Design design, FrameSamples samples) {
    boolean[] decisions = new boolean[samples.symbols()];
    if (detector instanceof SampleDetector whole) {
      whole.prepareFrames(channel, design).get().decide(samples, decisions);
    } else {
      FusionRule rule = detector.prepare(channel, design).get();
      long[] counts = new long[samples.receivers()];
      for (int symbol = 0; symbol < decisions.length; symbol++) {
        for (int k = 0; k < counts.length; k++) {
          counts[k] = samples.count(symbol, k);
        }
        decisions[symbol] = rule.next(counts);
      }
    }
    StringBuilder text = new StringBuilder();
    for (boolean bit : decisions) {
      text.append(bit ? '1' : '0');
    }
    return text.toString();
  }
}
