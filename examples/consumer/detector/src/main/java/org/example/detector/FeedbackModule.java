package org.example.detector;

import com.google.inject.AbstractModule;
import com.google.inject.multibindings.Multibinder;
import org.coopmc.detectors.Detector;
import org.jspecify.annotations.NullMarked;

/** Adds the detector to coopmc's. */
@NullMarked
public final class FeedbackModule extends AbstractModule {
  @Override
  protected void configure() {
    Multibinder.newSetBinder(binder(), Detector.class).addBinding().to(FeedbackDetector.class);
  }
}
