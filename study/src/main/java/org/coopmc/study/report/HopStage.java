package org.coopmc.study.report;

import java.util.List;
import java.util.Optional;
import org.coopmc.channel.Channel;
import org.coopmc.channel.Hop;
import org.coopmc.channel.HopGeometry;
import org.coopmc.study.report.ReceiverGroups.Curve;

/**
 * The responses that share a panel: those of the first hop, or of the relays' second hops.
 *
 * @param molecules the factor from one molecule to what is drawn
 */
record HopStage(Titles titles, double molecules, List<CountingSphere> responses) {
  /** How the titles of a stage's panels start, and the titles of its vertical axes. */
  record Titles(String prefix, String inside, String absorbed, String tap) {}

  /** One curve of a stage, at one sphere of a hop. */
  record CountingSphere(Curve curve, Hop hop, int sphere) {
    PulseCurve pulse() {
      return new PulseCurve(hop, sphere);
    }
  }

  /** Returns a link's one or two stages. */
  static List<HopStage> of(Channel channel, List<Curve> curves) {
    String prefix = channel.isDirect() ? "" : "First hop: ";
    HopStage first =
        new HopStage(
            new Titles(
                prefix, "Mean molecules inside", "Molecules absorbed", "Mean count for a 1 sent"),
            (double) channel.molecules(),
            curves.stream()
                .map(c -> new CountingSphere(c, channel.firstHop(), c.receiver()))
                .toList());
    if (channel.isDirect()) {
      return List.of(first);
    }
    return List.of(
        first,
        new HopStage(
            new Titles(
                "Second hop: ",
                "Chance of being inside",
                "Chance of absorption",
                "Mean count for a molecule"),
            1,
            curves.stream()
                .map(c -> new CountingSphere(c, channel.secondHop(c.receiver()), 0))
                .toList()));
  }

  /** Returns the geometry of its first curve, unless it was measured. */
  Optional<HopGeometry> geometry() {
    return responses.get(0).hop().geometry();
  }

  boolean absorbs() {
    return geometry().filter(HopGeometry::absorbs).isPresent();
  }

  /** Returns the seconds that show every curve's pulse. */
  double duration() {
    return responses.stream().mapToDouble(r -> r.pulse().duration()).max().orElseThrow();
  }
}
