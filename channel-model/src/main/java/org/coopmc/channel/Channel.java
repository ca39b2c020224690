package org.coopmc.channel;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A link as detectors see it: its hops, its noise and the statistics of its bits. Immutable.
 *
 * <p>Relay k's mean count in interval j is Σ_i W[i]·g_k[j−i] plus its noise, for bits W. The fusion
 * centre's mean from relay k is Σ_i R_k[i]·h_k[j−i], for releases R_k. The taps span the whole
 * frame, since their tail decays only as lag^(−3/2).
 *
 * <p>A {@linkplain #isDirect direct} link has only the first hop. Its receivers are relays whose
 * counts reach the decision without error, so the methods that speak of relays describe them.
 *
 * @see Hop
 * @since 0.1.0
 */
public final class Channel implements Serializable {
  private static final long serialVersionUID = 2;

  /**
   * The hop from the transmitter.
   *
   * @param molecules released for a one
   * @param noise each receiver's mean background count
   */
  private record Sensing(Hop hop, long molecules, List<Double> noise) implements Serializable {}

  /**
   * The hops to the fusion centre.
   *
   * @param hops one from each relay; none on a direct link
   * @param noise the fusion centre's mean background count
   */
  private record Reporting(List<Hop> hops, double noise) implements Serializable {}

  private final Sensing sensing;
  private final Reporting reporting;
  private final double p1;

  /** Null for the model that suits the hops. */
  private final @Nullable CountModel counts;

  /** Null unless a link describes every hop in full. */
  private final @Nullable Link link;

  private Channel(
      Sensing sensing,
      Reporting reporting,
      double p1,
      @Nullable CountModel counts,
      @Nullable Link link) {
    this.sensing = sensing;
    this.reporting = reporting;
    this.p1 = p1;
    this.counts = counts;
    this.link = link;
  }

  /**
   * Returns the channel of a link with passive spheres. Costs one evaluation for each relay, symbol
   * and sample.
   *
   * @throws java.util.concurrent.CancellationException if the thread is interrupted
   */
  public static Channel of(Link link) {
    return of(link, done -> {});
  }

  /**
   * Does as {@link #of(Link)}, and reports the share of the work done, from 0 to 1.
   *
   * @since 0.2.0
   */
  public static Channel of(Link link, DoubleConsumer progress) {
    Transmitter transmitter = link.transmitter();
    int relays = link.relays().size();
    Hop first = Hop.of(HopGeometry.firstHop(link), done -> progress.accept(done / 2));
    List<Hop> reports = new ArrayList<>();
    for (int relay = 0; relay < relays; relay++) {
      reports.add(Hop.of(HopGeometry.secondHop(link, relay)));
      progress.accept((relays + relay + 1) / (2.0 * relays));
    }
    return direct(first, transmitter.molecules(), transmitter.p1())
        .withRelayNoise(link.relays().stream().mapToDouble(Relay::noise).toArray())
        .withSecondHops(reports, link.fusion().noise())
        .describedBy(link);
  }

  /**
   * Returns a direct link without noise. {@link #withSecondHops} makes it cooperative.
   *
   * @param molecules how many (S0) are released for a one; 1 if the hop's taps were measured for a
   *     whole release
   * @param p1 the probability of a one
   * @since 0.2.0
   */
  public static Channel direct(Hop hop, long molecules, double p1) {
    Checks.between("molecules", molecules, 1, Limits.MOLECULES);
    Sensing sensing = new Sensing(hop, molecules, Collections.nCopies(hop.receivers(), 0.0));
    return new Channel(
        sensing, new Reporting(List.of(), 0), Checks.probability("p1", p1), null, null);
  }

  /**
   * Returns this channel with a mean background count, in an interval, for each relay or receiver.
   *
   * @since 0.2.0
   */
  public Channel withRelayNoise(double... noise) {
    Checks.onePerRelay("noise", noise.length, relays());
    List<Double> checked =
        Arrays.stream(noise).map(mean -> Checks.nonNegative("noise", mean)).boxed().toList();
    return with(new Sensing(sensing.hop(), sensing.molecules(), checked), reporting);
  }

  /**
   * Returns the cooperative link in which this channel's receivers report to a fusion centre.
   *
   * @param hops one from each relay, with the fusion centre as its only receiver
   * @param fusionNoise the mean background count in an interval, in each molecule type
   * @since 0.2.0
   */
  public Channel withSecondHops(List<Hop> hops, double fusionNoise) {
    Checks.onePerRelay("the list of second hops", hops.size(), relays());
    for (Hop hop : hops) {
      Checks.between("the receivers of a second hop", hop.receivers(), 1, 1);
      Checks.between("the symbols of a second hop", hop.symbols(), symbols(), symbols());
    }
    return with(
        sensing, new Reporting(List.copyOf(hops), Checks.nonNegative("noise", fusionNoise)));
  }

  /**
   * Returns this channel with the relays, or a direct link's receivers, moved to other centres. The
   * taps of every hop are computed anew.
   *
   * @throws InvalidInputException if a hop was measured, or cannot have its spheres there
   * @since 0.2.0
   */
  public Channel withRelaysAt(List<Vector3> centres) {
    return withRelaysAt(centres, Hop::of);
  }

  /**
   * Does as {@link #withRelaysAt(List)}, with another way to get each hop, such as a cache or
   * {@link Hop#approximate}.
   *
   * @since 0.2.0
   */
  public Channel withRelaysAt(List<Vector3> centres, Function<HopGeometry, Hop> hops) {
    Checks.onePerRelay("the list of positions", centres.size(), relays());
    HopGeometry first = geometryOf(sensing.hop());
    List<Sphere> spheres =
        IntStream.range(0, relays())
            .mapToObj(k -> new Sphere(centres.get(k), first.spheres().get(k).radius()))
            .toList();
    List<Hop> reports =
        IntStream.range(0, reporting.hops().size())
            .mapToObj(k -> hops.apply(geometryOf(secondHop(k)).withSource(centres.get(k))))
            .toList();
    Channel moved =
        with(
            new Sensing(hops.apply(first.withSpheres(spheres)), molecules(), sensing.noise()),
            new Reporting(reports, reporting.noise()));
    return link == null ? moved : moved.describedBy(withSpheres(link, spheres));
  }

  /** Returns this channel with other taps g, and so without a {@link #geometry}. */
  public Channel withFirstHop(ChannelResponse response) {
    Hop measured = Hop.measured(response, relays(), symbols());
    return with(new Sensing(measured, 1, sensing.noise()), reporting);
  }

  /** Returns this channel with other taps h, and so without a {@link #geometry}. */
  public Channel withSecondHop(ChannelResponse response) {
    return withSecondHops(
        IntStream.range(0, relays())
            .mapToObj(k -> Hop.measured((only, lag) -> response.tap(k, lag), 1, symbols()))
            .toList(),
        fusionNoise());
  }

  /**
   * Returns this channel with the count model for analysis, automatic thresholds and optimisation.
   *
   * @since 0.2.0
   */
  public Channel withCounts(CountModel model) {
    return new Channel(sensing, reporting, p1, model, link);
  }

  /**
   * Returns the count model. Unless set, it is physical if a sphere absorbs and no hop was
   * measured, and otherwise Poisson.
   *
   * @since 0.2.0
   */
  public CountModel counts() {
    if (counts != null) {
      return counts;
    }
    return absorbs() && hasGeometry() ? CountModel.PHYSICAL : CountModel.POISSON;
  }

  /**
   * Returns the link that this channel was made {@linkplain #of of}, or nothing if a hop was
   * replaced or given by itself. Each hop has its own {@link Hop#geometry}.
   */
  public Optional<Link> geometry() {
    return Optional.ofNullable(link);
  }

  /**
   * Tells whether every hop has a geometry, which is to say that none was measured.
   *
   * @since 0.2.0
   */
  public boolean hasGeometry() {
    return hops().stream().allMatch(hop -> hop.geometry().isPresent());
  }

  /**
   * Tells whether the spheres of any hop absorb.
   *
   * @since 0.2.0
   */
  public boolean absorbs() {
    return hops().stream().flatMap(hop -> hop.geometry().stream()).anyMatch(HopGeometry::absorbs);
  }

  /**
   * Tells whether there is no second hop, so that the decision sees the receivers' own counts.
   *
   * @since 0.2.0
   */
  public boolean isDirect() {
    return reporting.hops().isEmpty();
  }

  /**
   * Returns the hop from the transmitter to the relays or receivers.
   *
   * @since 0.2.0
   */
  public Hop firstHop() {
    return sensing.hop();
  }

  /**
   * Returns the hop from a relay to the fusion centre.
   *
   * @throws InvalidInputException on a direct link
   * @since 0.2.0
   */
  public Hop secondHop(int relay) {
    if (isDirect()) {
      throw new InvalidInputException("a direct link has no second hop");
    }
    return reporting.hops().get(relay);
  }

  /**
   * Returns the first hop, and then each second one.
   *
   * @since 0.2.0
   */
  public List<Hop> hops() {
    return Stream.concat(Stream.of(sensing.hop()), reporting.hops().stream()).toList();
  }

  /**
   * Returns the factor from the first hop's taps to g: the molecules (S0) released for a one.
   *
   * @since 0.2.0
   */
  public long molecules() {
    return sensing.molecules();
  }

  /** Returns the number (K) of relays, or of a direct link's receivers. */
  public int relays() {
    return sensing.hop().receivers();
  }

  /** Returns the number of symbols in a frame (L), which is also the number of taps. */
  public int symbols() {
    return sensing.hop().symbols();
  }

  /** Returns the probability that a bit is a one. */
  public double p1() {
    return p1;
  }

  /** Returns a copy of g_k by lag: the mean count at a relay for a one sent. */
  public double[] relayTaps(int relay) {
    return forOneSent(sensing.hop().taps(relay));
  }

  /**
   * Returns g_k for each sample, indexed as {@link Hop#sampleTaps} is.
   *
   * @since 0.2.0
   */
  public double[] sampleTaps(int relay) {
    return forOneSent(sensing.hop().sampleTaps(relay));
  }

  /**
   * Returns a copy of h_k by lag: the fusion centre's mean count for a molecule from a relay.
   *
   * @throws InvalidInputException on a direct link
   */
  public double[] fusionTaps(int relay) {
    return secondHop(relay).taps(0);
  }

  /** Returns a relay's mean background count in an interval, spread evenly over its samples. */
  public double relayNoise(int relay) {
    return sensing.noise().get(relay);
  }

  /** Returns the fusion centre's mean background count in an interval, in each molecule type. */
  public double fusionNoise() {
    return reporting.noise();
  }

  /** Returns a relay's count in an interval, noise included, averaged over positions and frames. */
  public double meanRelayCount(int relay) {
    double[] taps = relayTaps(relay);
    double sum = 0;
    for (int lag = 0; lag < taps.length; lag++) {
      sum += (taps.length - lag) * taps[lag];
    }
    return p1 * sum / taps.length + relayNoise(relay);
  }

  private Channel with(Sensing otherSensing, Reporting otherReporting) {
    return new Channel(otherSensing, otherReporting, p1, counts, null);
  }

  private Channel describedBy(Link whole) {
    return new Channel(sensing, reporting, p1, counts, whole);
  }

  private double[] forOneSent(double[] perMolecule) {
    double molecules = (double) sensing.molecules();
    for (int i = 0; i < perMolecule.length; i++) {
      perMolecule[i] *= molecules;
    }
    return perMolecule;
  }

  private static HopGeometry geometryOf(Hop hop) {
    return hop.geometry()
        .orElseThrow(
            () -> new InvalidInputException("a measured response has no spheres to be moved"));
  }

  private static Link withSpheres(Link link, List<Sphere> spheres) {
    List<Relay> relays = link.relays();
    return link.withRelays(
        IntStream.range(0, relays.size())
            .mapToObj(
                k -> new Relay(spheres.get(k), relays.get(k).diffusion(), relays.get(k).noise()))
            .toList());
  }
}
