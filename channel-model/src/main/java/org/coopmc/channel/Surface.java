package org.coopmc.channel;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * What a sphere does to the molecules that reach it. Immutable.
 *
 * @since 0.2.0
 */
public final class Surface implements Serializable {
  private static final long serialVersionUID = 1;

  /** Lets molecules through. A sample is the number inside at that instant. */
  public static final Surface PASSIVE = new Surface(0);

  /** Removes every molecule that touches it. A sample is the number taken since the last one. */
  public static final Surface ABSORBING = new Surface(Double.POSITIVE_INFINITY);

  private final double reactivity;

  private Surface(double reactivity) {
    this.reactivity = reactivity;
  }

  /**
   * Returns a surface that absorbs some molecules and reflects the rest: D·∂c/∂n = w·c on it.
   *
   * @param reactivity w, in m/s; positive and finite
   */
  public static Surface reactive(double reactivity) {
    return new Surface(Checks.positive("reactivity", reactivity));
  }

  /** Tells whether it takes molecules out of the medium, fully or in part. */
  public boolean absorbs() {
    return reactivity > 0;
  }

  /** Returns the reactivity in m/s: infinite for {@link #ABSORBING}, and 0 for {@link #PASSIVE}. */
  public double reactivity() {
    return reactivity;
  }

  @Override
  public boolean equals(@Nullable Object object) {
    return object instanceof Surface other && reactivity == other.reactivity;
  }

  @Override
  public int hashCode() {
    return Double.hashCode(reactivity);
  }

  @Override
  public String toString() {
    if (!absorbs()) {
      return "passive";
    }
    return equals(ABSORBING) ? "absorbing" : reactivity + " m/s";
  }
}
