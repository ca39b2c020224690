package org.coopmc.detectors;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.Arrays;
import java.util.Collections;
import java.util.Random;
import java.util.function.Supplier;
import org.coopmc.channel.Channel;
import org.coopmc.channel.Hop;
import org.junit.jupiter.api.Test;

/**
 * What simulation, analysis and decoding rely on in any {@link Detector}. Extend it, and return
 * yours from {@link #detector}. It needs only JUnit, and is published in this module's test jar.
 */
public abstract class DetectorContract {
  private static final int RELAYS = 3;
  private static final int SYMBOLS = 12;
  private static final boolean[] BITS = {
    true, false, false, true, true, false, true, false, false, false, true, true
  };

  /** A one gives each relay a mean count of 100, and so does a relay's report the fusion centre. */
  private static final int SIGNAL = 100;

  /** Returns the detector under test. */
  protected abstract Detector detector();

  @Test
  void itsNameCanBeTypedInAList() {
    assertTrue(detector().name().matches("[a-z0-9]+(-[a-z0-9]+)*"), detector().name());
  }

  @Test
  void itFitsOneKindOfLink() {
    assertEquals(detector() instanceof DirectDetector, detector().fits(direct()));
    assertNotEquals(detector().fits(direct()), detector().fits(cooperative()));
  }

  @Test
  void itReadsAClearFrame() {
    assertArrayEquals(BITS, rules(detector()).get().decide(clearCounts()));
  }

  @Test
  void aFrameLeavesNoTraceInTheNextOrInAnotherRule() {
    Supplier<WholeFrames> rules = rules(detector());
    WholeFrames used = rules.get();
    for (int seed = 0; seed < 20; seed++) {
      assertArrayEquals(rules.get().decide(unclearCounts(seed)), used.decide(unclearCounts(seed)));
    }
  }

  @Test
  void itLeavesTheCountsUnchanged() {
    long[][] counts = unclearCounts(1);
    rules(detector()).get().decide(counts);
    assertArrayEquals(unclearCounts(1), counts);
  }

  @Test
  void itBearsSilenceAndHugeCounts() {
    WholeFrames rule = rules(detector()).get();
    long[][] counts = new long[RELAYS][SYMBOLS];
    Arrays.stream(counts).forEach(row -> row[5] = 1_000_000_000L);
    boolean[] decisions = rule.decide(counts);
    assertFalse(decisions[0]);
    assertTrue(decisions[5]);
  }

  @Test
  void aSerializedCopyDecidesAlike() throws IOException, ClassNotFoundException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(detector());
    }
    Detector copy =
        (Detector)
            new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    assertEquals(detector().name(), copy.name());
    assertArrayEquals(
        rules(detector()).get().decide(unclearCounts(2)),
        rules(copy).get().decide(unclearCounts(2)));
  }

  /** A rule of either form, fed counts by relay and then symbol. */
  private interface WholeFrames {
    boolean[] decide(long[][] counts);
  }

  private static Supplier<WholeFrames> rules(Detector detector) {
    Channel channel = detector instanceof DirectDetector ? direct() : cooperative();
    boolean total = detector.moleculeTypes() == MoleculeTypes.ONE || channel.isDirect();
    Design design =
        Design.equalSplit(RELAYS, RELAYS * 1000L)
            .withRelayThreshold(SIGNAL / 2)
            .withFusionThreshold(total ? RELAYS * SIGNAL / 2 : SIGNAL / 2);
    if (detector instanceof SampleDetector bySample) {
      Supplier<FrameRule> rules = bySample.prepareFrames(channel, design);
      return () -> {
        FrameRule rule = rules.get();
        return counts -> {
          boolean[] decisions = new boolean[SYMBOLS];
          // A rule must write its zeros too.
          Arrays.fill(decisions, true);
          rule.decide(FrameSamples.viewOf(counts, SYMBOLS, 1), decisions);
          return decisions;
        };
      };
    }
    Supplier<FusionRule> rules = detector.prepare(channel, design);
    return () -> {
      FusionRule rule = rules.get();
      return counts -> symbolBySymbol(rule, detector.moleculeTypes(), counts);
    };
  }

  /** Decides with local history, and checks on the way that looking ahead changes nothing. */
  private static boolean[] symbolBySymbol(FusionRule rule, MoleculeTypes types, long[][] counts) {
    rule.reset();
    boolean[] decisions = new boolean[SYMBOLS];
    for (int j = 0; j < SYMBOLS; j++) {
      int symbol = j;
      long[] each = Arrays.stream(counts).mapToLong(row -> row[symbol]).toArray();
      long[] seen = types == MoleculeTypes.ONE ? new long[] {Arrays.stream(each).sum()} : each;
      long[] given = seen.clone();
      boolean foreseen = rule.decide(seen);
      rule.decide(new long[seen.length]);
      assertFalse(Double.isNaN(rule.logLikelihoodRatio(seen).orElse(0)), "a ratio is NaN");
      decisions[j] = rule.next(seen);
      assertEquals(foreseen, decisions[j], "decide and next differ");
      assertArrayEquals(given, seen, "the rule changed its counts");
    }
    return decisions;
  }

  private static Channel direct() {
    return Channel.direct(hop(SIGNAL, RELAYS), 1, 0.5);
  }

  private static Channel cooperative() {
    return direct().withSecondHops(Collections.nCopies(RELAYS, hop(SIGNAL / 1000.0, 1)), 0);
  }

  private static Hop hop(double signal, int receivers) {
    return Hop.measured((relay, lag) -> signal * Math.pow(0.1, lag), receivers, SYMBOLS);
  }

  /** Returns the counts' means for {@link #BITS}. */
  private static long[][] clearCounts() {
    long[][] counts = new long[RELAYS][SYMBOLS];
    double mean = 0;
    for (int j = 0; j < SYMBOLS; j++) {
      mean = 0.1 * mean + (BITS[j] ? SIGNAL : 0);
      for (long[] row : counts) {
        row[j] = Math.round(mean);
      }
    }
    return counts;
  }

  /** Returns counts around the thresholds, where any stray state would change decisions. */
  private static long[][] unclearCounts(int seed) {
    Random random = new Random(seed);
    long[][] counts = new long[RELAYS][];
    Arrays.setAll(counts, k -> random.longs(SYMBOLS, 0, SIGNAL * 3 / 4).toArray());
    return counts;
  }
}
