package org.coopmc.analysis;

import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.coopmc.channel.Channel;
import org.coopmc.detectors.Design;
import org.coopmc.detectors.Detector;
import org.coopmc.detectors.Detectors;
import org.coopmc.detectors.DirectDetectors;
import org.coopmc.detectors.FusionRule;
import org.coopmc.detectors.MoleculeTypes;
import org.coopmc.detectors.Relaying;
import org.coopmc.testing.TestScenario;

/** Links, designs and detectors for the tests. */
public final class TestLinks {
  public static final Bits PAPER_BITS = new Bits("101100101");

  private TestLinks() {}

  public static Design design(TestScenario scenario) {
    if (scenario.isDirect()) {
      long[] thresholds = scenario.relayThresholds();
      return Design.direct(thresholds.length)
          .withRelayThresholds(thresholds)
          .withFusionThreshold(thresholds[0]);
    }
    return Design.equalSplit(scenario.relays(), 0)
        .withAllocation(scenario.allocation())
        .withRelayThresholds(scenario.relayThresholds())
        .withFusionThreshold(scenario.fusionThreshold());
  }

  public static Detector detector(String name) {
    return Stream.concat(Detectors.all().stream(), DirectDetectors.all().stream())
        .filter(d -> d.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  /** Returns unequal relays at random places between the transmitter and the fusion centre. */
  public static TestScenario scattered(int relays, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double[][] places = new double[relays][];
    for (int k = 0; k < relays; k++) {
      double radius = random.nextDouble(0.45, 0.9);
      double angle = random.nextDouble(2 * Math.PI);
      places[k] =
          new double[] {
            random.nextDouble(1.3, 2.4), radius * Math.cos(angle), radius * Math.sin(angle)
          };
    }
    return TestScenario.relaysAt(places);
  }

  /** Returns the same rule as a plug-in that promises nothing about its form. */
  public static Detector opaque(Detector detector) {
    return new Opaque(detector);
  }

  private record Opaque(Detector inner) implements Detector {
    @Override
    public String name() {
      return "opaque-" + inner.name();
    }

    @Override
    public Relaying relaying() {
      return inner.relaying();
    }

    @Override
    public MoleculeTypes moleculeTypes() {
      return inner.moleculeTypes();
    }

    @Override
    public boolean usesFusionThreshold() {
      return inner.usesFusionThreshold();
    }

    @Override
    public Supplier<FusionRule> prepare(Channel channel, Design design) {
      return inner.prepare(channel, design);
    }
  }
}
