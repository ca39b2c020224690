package org.coopmc.analysis.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.coopmc.channel.Channel;
import org.coopmc.channel.ChannelResponse;
import org.coopmc.channel.FusionCentre;
import org.coopmc.channel.Link;
import org.coopmc.channel.Medium;
import org.coopmc.channel.Relay;
import org.coopmc.channel.Sampling;
import org.coopmc.channel.Sphere;
import org.coopmc.channel.Timing;
import org.coopmc.channel.Transmitter;
import org.coopmc.channel.Vector3;
import org.coopmc.detectors.Design;

/** Makes the same link with smaller counts at the fusion centre. */
final class SecondHop {
  private SecondHop() {}

  /** Returns the model with the second hop's taps, its noise and its threshold divided. */
  static SymbolModel divided(SymbolModel model, double divisor) {
    Channel channel = model.channel();
    int relays = channel.relays();
    double[][] first =
        IntStream.range(0, relays).mapToObj(channel::relayTaps).toArray(double[][]::new);
    double[][] second =
        IntStream.range(0, relays).mapToObj(channel::fusionTaps).toArray(double[][]::new);
    Channel divided =
        Channel.of(blank(channel, channel.fusionNoise() / divisor))
            .withFirstHop(ChannelResponse.measured(first))
            .withSecondHop((relay, lag) -> second[relay][lag] / divisor);
    Design design = model.design();
    long threshold = Math.round(((double) design.fusionThreshold() - 0.5) / divisor + 0.5);
    return new SymbolModel(
        model.detector(), divided, design.withFusionThreshold(threshold), model.accuracy());
  }

  /** Returns a link that carries the noise and the bits' statistics. Its geometry is never used. */
  private static Link blank(Channel channel, double fusionNoise) {
    Sphere sphere = new Sphere(Vector3.ZERO, 1);
    Sampling once = new Sampling(1, 1);
    List<Relay> relays =
        IntStream.range(0, channel.relays())
            .mapToObj(k -> new Relay(sphere, 1, channel.relayNoise(k)))
            .toList();
    return new Link(
        new Medium(1, Vector3.ZERO, 0),
        new Timing(1, once, 1, once),
        new Transmitter(Vector3.ZERO, 1, channel.p1(), channel.symbols()),
        relays,
        new FusionCentre(sphere, fusionNoise));
  }
}
