package org.coopmc.study.data;

import java.util.stream.IntStream;
import org.coopmc.channel.Channel;

/** One of the two hops of a link. */
public enum HopChoice {
  /** From the transmitter to the relays: the taps g. */
  FIRST("relay", "mean count at the relay for a one sent (g)"),

  /** From the relays to the fusion centre: the taps h. */
  SECOND("fusion", "mean count at the fusion centre for a molecule from the relay (h)");

  private final String receiver;
  private final String meaning;

  HopChoice(String receiver, String meaning) {
    this.receiver = receiver;
    this.meaning = meaning;
  }

  /** Returns the word that starts the names of this hop's columns and fields. */
  String receiver() {
    return receiver;
  }

  String meaning() {
    return meaning;
  }

  /** Returns the taps by relay, then lag. */
  double[][] taps(Channel channel) {
    return IntStream.range(0, channel.relays())
        .mapToObj(k -> this == FIRST ? channel.relayTaps(k) : channel.fusionTaps(k))
        .toArray(double[][]::new);
  }
}
