package org.coopmc.detectors;

import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds every built-in detector to the contract. */
@ParameterizedClass
@MethodSource({"org.coopmc.detectors.Detectors#all", "org.coopmc.detectors.DirectDetectors#all"})
class BuiltInContractTest extends DetectorContract {
  private final Detector detector;

  BuiltInContractTest(Detector detector) {
    this.detector = detector;
  }

  @Override
  protected Detector detector() {
    return detector;
  }
}
