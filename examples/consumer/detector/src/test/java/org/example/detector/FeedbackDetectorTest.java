package org.example.detector;

import org.coopmc.detectors.Detector;
import org.coopmc.detectors.DetectorContract;

class FeedbackDetectorTest extends DetectorContract {
  @Override
  protected Detector detector() {
    return new FeedbackDetector();
  }
}
