package org.coopmc.analysis.internal;

import org.coopmc.channel.Channel;
import org.coopmc.channel.InvalidInputException;

/** The one history in which given bits were sent and every relay decided each correctly. */
final class GivenBits extends Histories {
  private final boolean[] bits;

  GivenBits(boolean[] bits) {
    this.bits = bits.clone();
  }

  /** Returns this, if the channel's frame has room for one more symbol after the bits. */
  GivenBits within(Channel channel) {
    if (bits.length >= channel.symbols()) {
      throw new InvalidInputException(
          "the symbol after %s bits needs a frame of at least %s symbols, but it has %s"
              .formatted(bits.length, bits.length + 1, channel.symbols()));
    }
    return this;
  }

  /** Brings the past to this history. */
  void replay(Past past) {
    past.clear();
    past.branch(bits.length);
    for (boolean bit : bits) {
      int relays = past.relayOdds(bit).length;
      past.push(bit, bit && relays > 0 ? -1L >>> -relays : 0);
    }
  }

  @Override
  int symbols() {
    return bits.length + 1;
  }

  @Override
  void forEach(Past past, Visitor visitor) {
    replay(past);
    visitor.visit(0, 1);
  }
}
