package org.example.detector;

import org.coopmc.detectors.Detector;
import org.coopmc.detectors.DetectorContract;

class SelfThresholdDetectorTest extends DetectorContract {
  @Override
  protected Detector detector() {
    return new SelfThresholdDetector();
  }
}
