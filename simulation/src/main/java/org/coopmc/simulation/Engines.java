package org.coopmc.simulation;

import java.util.List;

/** The built-in engines. */
public final class Engines {
  /** The count model: every count is an independent Poisson variable. It needs only the taps. */
  public static final Engine POISSON = new PoissonEngine();

  private Engines() {}

  /** Returns the engines, in the order above. */
  public static List<Engine> all() {
    return List.of(POISSON);
  }
}
