package org.coopmc.channel;

import java.io.Serializable;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A point source, the spheres that count its molecules, and when they do. Immutable.
 *
 * <p>The source releases at the start of an interval. The spheres take their samples one step, two
 * steps and so on after the start of that interval and of each later one.
 *
 * @see Hop#of
 * @since 0.2.0
 */
public final class HopGeometry implements Serializable {
  private static final long serialVersionUID = 1;

  private final Medium medium;
  private final Vector3 source;
  private final List<Sphere> spheres;
  private final List<Surface> surfaces;
  private final Sampling sampling;
  private final double interval;
  private final int symbols;

  private HopGeometry(
      Medium medium,
      Vector3 source,
      List<Sphere> spheres,
      List<Surface> surfaces,
      Sampling sampling,
      double interval,
      int symbols) {
    this.medium = medium;
    this.source = source;
    this.spheres = List.copyOf(spheres);
    this.surfaces = List.copyOf(surfaces);
    this.sampling = sampling;
    this.interval = interval;
    this.symbols = symbols;
    checkSurfaces();
  }

  /**
   * Returns a geometry with passive spheres.
   *
   * @param spheres from one to {@link Limits#RELAYS}
   * @param interval the seconds (T) between releases, which must hold the samples
   * @param symbols the intervals (L) in a frame
   */
  public static HopGeometry of(
      Medium medium,
      Vector3 source,
      List<Sphere> spheres,
      Sampling sampling,
      double interval,
      int symbols) {
    Checks.between("the number of spheres", spheres.size(), 1, Limits.RELAYS);
    Checks.between("symbols", symbols, 1, Limits.SYMBOLS);
    if (!sampling.fitsIn(Checks.positive("interval", interval))) {
      throw new InvalidInputException(
          "%s samples %s s apart overrun the interval of %s s"
              .formatted(sampling.samples(), sampling.step(), interval));
    }
    List<Surface> passive = Collections.nCopies(spheres.size(), Surface.PASSIVE);
    return new HopGeometry(medium, source, spheres, passive, sampling, interval, symbols);
  }

  /** Returns the hop of a link from the transmitter to all the relays, which are passive. */
  public static HopGeometry firstHop(Link link) {
    return of(
        link.medium(),
        link.transmitter().position(),
        link.relays().stream().map(Relay::sphere).toList(),
        link.timing().relaySampling(),
        link.timing().interval(),
        link.transmitter().symbols());
  }

  /** Returns the hop of a link from one relay to the fusion centre, which is passive. */
  public static HopGeometry secondHop(Link link, int relay) {
    return of(
        link.relayMedium(relay),
        link.relays().get(relay).sphere().centre(),
        List.of(link.fusion().sphere()),
        link.timing().fusionSampling(),
        link.timing().interval(),
        link.transmitter().symbols());
  }

  /** Returns this geometry with one surface on every sphere, as {@link #withSurfaces} does. */
  public HopGeometry withSurface(Surface surface) {
    return withSurfaces(Collections.nCopies(spheres.size(), surface));
  }

  /**
   * Returns this geometry with a surface for each sphere.
   *
   * @throws InvalidInputException if passive and absorbing spheres mix, or if absorbing ones
   *     overlap or hold the source
   */
  public HopGeometry withSurfaces(List<Surface> others) {
    return new HopGeometry(medium, source, spheres, others, sampling, interval, symbols);
  }

  /** Returns this geometry with as many other spheres, which keep the surfaces. */
  public HopGeometry withSpheres(List<Sphere> others) {
    return new HopGeometry(medium, source, others, surfaces, sampling, interval, symbols);
  }

  /** Returns this geometry with the source moved. */
  public HopGeometry withSource(Vector3 other) {
    return new HopGeometry(medium, other, spheres, surfaces, sampling, interval, symbols);
  }

  /** Returns the fluid, as the source's molecules meet it. */
  public Medium medium() {
    return medium;
  }

  /** Returns where the molecules are released. */
  public Vector3 source() {
    return source;
  }

  /** Returns the receivers' spheres. */
  public List<Sphere> spheres() {
    return spheres;
  }

  /** Returns each sphere's surface. */
  public List<Surface> surfaces() {
    return surfaces;
  }

  /** Tells whether the spheres absorb. Either all do or none does. */
  public boolean absorbs() {
    return surfaces.get(0).absorbs();
  }

  /** Returns the samples of an interval. */
  public Sampling sampling() {
    return sampling;
  }

  /** Returns the seconds (T) between releases. */
  public double interval() {
    return interval;
  }

  /** Returns the intervals (L) in a frame. */
  public int symbols() {
    return symbols;
  }

  /**
   * Returns the seconds from a release to the end of some steps in a later interval.
   *
   * @param lag the whole intervals since the release
   * @param steps 0 for the start of that interval, 1 for its first sample, and so on
   */
  public double time(int lag, int steps) {
    return lag * interval + steps * sampling.step();
  }

  @Override
  public boolean equals(@Nullable Object object) {
    return object instanceof HopGeometry other && parts().equals(other.parts());
  }

  @Override
  public int hashCode() {
    return Objects.hashCode(parts());
  }

  @Override
  public String toString() {
    return "HopGeometry" + parts();
  }

  private List<Object> parts() {
    return List.of(medium, source, spheres, surfaces, sampling, interval, symbols);
  }

  private void checkSurfaces() {
    if (surfaces.size() != spheres.size()) {
      throw new InvalidInputException(
          "%s spheres need as many surfaces, not %s".formatted(spheres.size(), surfaces.size()));
    }
    if (surfaces.stream().anyMatch(surface -> surface.absorbs() != absorbs())) {
      throw new InvalidInputException("passive and absorbing spheres cannot share a hop");
    }
    for (int k = 0; absorbs() && k < spheres.size(); k++) {
      Sphere sphere = spheres.get(k);
      if (sphere.contains(source)) {
        throw new InvalidInputException("the source is inside absorbing sphere " + (k + 1));
      }
      for (int other = 0; other < k; other++) {
        if (sphere.overlaps(spheres.get(other))) {
          throw new InvalidInputException(
              "absorbing spheres %s and %s overlap".formatted(other + 1, k + 1));
        }
      }
    }
  }
}
