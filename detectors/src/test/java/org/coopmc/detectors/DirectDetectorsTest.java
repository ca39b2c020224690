package org.coopmc.detectors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.coopmc.channel.Channel;
import org.coopmc.channel.ChannelResponse;
import org.coopmc.channel.Hop;
import org.coopmc.channel.InvalidInputException;
import org.coopmc.testing.ReferenceCase;
import org.coopmc.testing.Testbed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DirectDetectorsTest {
  private static final List<Detector> WITH_LIKELIHOODS =
      List.of(DirectDetectors.ML, DirectDetectors.SAMPLE_ML, DirectDetectors.SEQUENCE);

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
      for (Detector detector : WITH_LIKELIHOODS) {
        assertThat(decide(detector, channel, design, samples))
            .as(detector.name())
            .isEqualTo(frame.get("decisions").get(detector.name()).asText());
      }
    }
  }

  @Property(tries = 150, seed = "1")
  void aFullMemoryFindsTheLikeliestFrame(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 8) int symbols,
      @ForAll DecisionRule rule) {
    Random random = new Random(seed);
    Channel channel = randomLink(random, symbols, symbols);
    long[][] counts = randomCounts(random, channel);
    Design design = Design.direct(channel.relays()).withRule(rule).withMemory(symbols - 1);
    assertThat(decide(DirectDetectors.SEQUENCE, channel, design, view(counts)))
        .isEqualTo(byWholePaths(channel, counts, symbols, rule));
    assertThat(DirectDetectors.SEQUENCE.approximations(channel, design, History.LOCAL)).isEmpty();
  }

  @Property(tries = 60, seed = "2")
  void survivorsCarryTheirWholeTails(
      @ForAll long seed, @ForAll @IntRange(max = 5) int memory, @ForAll DecisionRule rule) {
    Random random = new Random(seed);
    Channel channel = randomLink(random, 60, 60);
    long[][] counts = randomCounts(random, channel);
    Design design = Design.direct(channel.relays()).withRule(rule).withMemory(memory);
    assertThat(decide(DirectDetectors.SEQUENCE, channel, design, view(counts)))
        .isEqualTo(byWholePaths(channel, counts, memory, rule));
    assertThat(DirectDetectors.SEQUENCE.approximations(channel, design, History.LOCAL))
        .singleElement()
        .asString()
        .contains("memory of " + memory);
  }

  @Property(tries = 60, seed = "3")
  void withOneSampleAndNoMemoryTheThreeAgree(@ForAll long seed, @ForAll DecisionRule rule) {
    Random random = new Random(seed);
    Channel channel = randomLink(random, 30, 4);
    FrameSamples samples = view(randomCounts(random, channel));
    Design design = Design.direct(channel.relays()).withRule(rule).withMemory(0);
    assertThat(decide(DirectDetectors.ML, channel, design, samples))
        .isEqualTo(decide(DirectDetectors.SAMPLE_ML, channel, design, samples))
        .isEqualTo(decide(DirectDetectors.SEQUENCE, channel, design, samples));
  }

  @Test
  void aGenieKeepsAnErrorFromSpreading() {
    // The first one is missed, and its echo would be taken for a second.
    Channel channel = measured(2, new double[] {20, 20}).withRelayNoise(1);
    boolean[] decisions = new boolean[2];
    FrameRule rule = DirectDetectors.SAMPLE_ML.prepareFrames(channel, Design.direct(1)).get();
    rule.decide(view(new long[] {2, 21}), decisions);
    assertThat(decisions).containsExactly(false, true);
    rule.decideWithGenie(view(new long[] {2, 21}), new boolean[] {true, false}, decisions);
    assertThat(decisions).containsExactly(false, false);
  }

  @Test
  void impossibleCountsAreHandled() {
    // The second receiver can sense nothing. A count in an empty medium proves a one, however loud.
    Channel channel = measured(3, new double[] {5000}, new double[] {0});
    FrameSamples samples = view(new long[] {0, 1, 0}, new long[] {7, 7, 7});
    for (Detector detector : WITH_LIKELIHOODS) {
      assertThat(decide(detector, channel, Design.direct(2), samples)).isEqualTo("010");
    }
  }

  @Test
  void certainPriorsDecideWhateverIsCounted() {
    for (int p1 = 0; p1 <= 1; p1++) {
      Channel channel = Channel.direct(Hop.measured((k, lag) -> 9, 1, 3), 1, p1).withRelayNoise(1);
      Design map = Design.direct(1).withRule(DecisionRule.MAP);
      for (Detector detector : WITH_LIKELIHOODS) {
        assertThat(decide(detector, channel, map, view(new long[] {0, 30, 0})))
            .isEqualTo(Integer.toString(p1).repeat(3));
      }
    }
  }

  @Test
  void constantUsesTheTotalAndVoteEachThreshold() {
    Channel channel = measured(3, new double[] {1}, new double[] {1});
    Design design = Design.direct(2).withFusionThreshold(10).withRelayThresholds(3, 8);
    FrameSamples samples = view(new long[] {3, 2, 3}, new long[] {6, 8, 8});
    assertThat(decide(DirectDetectors.CONSTANT, channel, design, samples)).isEqualTo("011");
    assertThat(decide(DirectDetectors.VOTE, channel, design, samples)).isEqualTo("111");
    assertThat(decide(DirectDetectors.VOTE, channel, design.withVotes(2), samples))
        .isEqualTo("001");
  }

  @Test
  void tooMuchWorkIsRefused() {
    Channel wide = Channel.direct(Hop.measured((k, lag) -> 1, 64, 3000), 1, 0.5);
    assertThatExceptionOfType(InvalidInputException.class)
        .isThrownBy(
            () -> DirectDetectors.SEQUENCE.prepareFrames(wide, Design.direct(64).withMemory(16)))
        .withMessageContaining("lower receivers.memory");
  }

  /** The search as its definition has it: each state keeps a whole frame, weighed from scratch. */
  private static String byWholePaths(
      Channel channel, long[][] counts, int memory, DecisionRule rule) {
    Comparator<String> likelihood =
        Comparator.comparingDouble(bits -> logLikelihood(channel, counts, bits, rule));
    Collection<String> survivors = List.of("");
    for (int j = 0; j < channel.symbols(); j++) {
      survivors =
          survivors.stream()
              .flatMap(bits -> Stream.of(bits + "0", bits + "1"))
              .collect(
                  Collectors.toMap(
                      bits -> bits.substring(Math.max(0, bits.length() - memory)),
                      bits -> bits,
                      BinaryOperator.maxBy(likelihood)))
              .values();
    }
    return Collections.max(survivors, likelihood);
  }

  private static double logLikelihood(
      Channel channel, long[][] counts, String bits, DecisionRule rule) {
    double sum = 0;
    for (int k = 0; k < counts.length; k++) {
      double[] taps = channel.relayTaps(k);
      for (int j = 0; j < bits.length(); j++) {
        double mean = channel.relayNoise(k);
        for (int i = 0; i <= j; i++) {
          mean += (bits.charAt(i) - '0') * taps[j - i];
        }
        sum += (double) counts[k][j] * Math.log(mean) - mean;
      }
    }
    long ones = bits.chars().filter(bit -> bit == '1').count();
    return sum - (double) ones * rule.logThreshold(channel.p1());
  }

  /** Returns a link whose counts range from a few to thousands, with heavy interference. */
  private static Channel randomLink(Random random, int symbols, int lags) {
    double scale = Math.pow(10, 3 * random.nextDouble());
    double[][] taps = new double[1 + random.nextInt(3)][lags];
    for (double[] row : taps) {
      Arrays.setAll(row, lag -> scale * (0.2 + random.nextDouble()) / (1 + lag));
    }
    return Channel.direct(
            Hop.measured(ChannelResponse.measured(taps), taps.length, symbols), 1, 0.3)
        .withRelayNoise(random.doubles(taps.length, 0.01, 2).toArray());
  }

  private static long[][] randomCounts(Random random, Channel channel) {
    long[][] counts = new long[channel.relays()][];
    Arrays.setAll(
        counts,
        k ->
            random
                .longs(channel.symbols(), 0, 2 + (long) (3 * channel.meanRelayCount(k)))
                .toArray());
    return counts;
  }

  private static Channel measured(int symbols, double[]... taps) {
    return Channel.direct(
        Hop.measured(ChannelResponse.measured(taps), taps.length, symbols), 1, 0.5);
  }

  private static FrameSamples view(long[]... counts) {
    return FrameSamples.viewOf(counts, counts[0].length, 1);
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
    return Testbed.text(decisions);
  }
}
