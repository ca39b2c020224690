package org.example.detector;

import com.google.inject.AbstractModule;
import com.google.inject.multibindings.Multibinder;
import org.coopmc.detectors.Detector;
import org.jspecify.annotations.NullMarked;

/** Adds the two detectors to coopmc's. */
@NullMarked
public final class FeedbackModule extends AbstractModule {
  @Override
  protected void configure() {
    Multibinder<Detector> detectors = Multibinder.newSetBinder(binder(), Detector.class);
    detectors.addBinding().to(FeedbackDetector.class);
    detectors.addBinding().to(SelfThresholdDetector.class);
  }
}
