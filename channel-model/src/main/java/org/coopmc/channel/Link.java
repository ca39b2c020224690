package org.coopmc.channel;

import java.io.Serializable;
import java.util.List;

/**
 * The geometry and timing of a cooperative link. Spheres may overlap, though the count model then
 * misses the correlation between their counts.
 *
 * @param medium the fluid, with the diffusion coefficient of the transmitter's molecules
 * @param timing the phases and samples of an interval
 * @param transmitter the source of the bits
 * @param relays from one to {@link Limits#RELAYS} relays
 * @param fusion the fusion centre
 * @see Channel#of(Link)
 * @since 0.1.0
 */
public record Link(
    Medium medium, Timing timing, Transmitter transmitter, List<Relay> relays, FusionCentre fusion)
    implements Serializable {
  /** Copies the relays and checks their number. */
  public Link {
    relays = List.copyOf(relays);
    Checks.between("the number of relays", relays.size(), 1, Limits.RELAYS);
  }

  /** Returns the same link with other relays. */
  public Link withRelays(List<Relay> others) {
    return new Link(medium, timing, transmitter, others, fusion);
  }

  /** Returns the fluid as the molecules of one relay meet it. */
  public Medium relayMedium(int relay) {
    return new Medium(relays.get(relay).diffusion(), medium.flow(), medium.degradation());
  }

  /** Returns the taps g: the mean count at each relay for a one sent. */
  public ChannelResponse firstHop() {
    return (relay, lag) -> {
      Sphere receiver = relays.get(relay).sphere();
      return transmitter.molecules()
          * sightings(medium, transmitter.position(), receiver, timing.relaySampling(), lag);
    };
  }

  /** Returns the taps h: the mean count at the fusion centre for a molecule from each relay. */
  public ChannelResponse secondHop() {
    return (relay, lag) -> {
      Vector3 source = relays.get(relay).sphere().centre();
      return sightings(relayMedium(relay), source, fusion.sphere(), timing.fusionSampling(), lag);
    };
  }

  private double sightings(Medium fluid, Vector3 source, Sphere sphere, Sampling when, int lag) {
    double start = lag * timing.interval();
    double sum = 0;
    for (int m = 1; m <= when.samples(); m++) {
      sum += fluid.observationProbability(source, sphere, start + m * when.step());
    }
    return sum;
  }
}
