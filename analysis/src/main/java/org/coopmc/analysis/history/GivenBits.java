package org.coopmc.analysis.history;

import org.coopmc.channel.Channel;
import org.coopmc.channel.InvalidInputException;

/** The one history in which given bits were sent and every relay decided each correctly. */
public final class GivenBits extends Histories {
  private final boolean[] bits;

  public GivenBits(boolean[] bits) {
    this.bits = bits.clone();
  }

  /** Returns this, if the channel's frame has room for one more symbol after the bits. */
  public GivenBits within(Channel channel) {
    if (bits.length >= channel.symbols()) {
      throw new InvalidInputException(
          "the symbol after %s bits needs a frame of at least %s symbols, but it has %s"
              .formatted(bits.length, bits.length + 1, channel.symbols()));
    }
    return this;
  }

  /** Brings the past to this history. */
  public void replay(Past past) {
    past.clear();
    past.branch(bits.length);
    for (boolean bit : bits) {
      int relays = past.deciders();
      past.push(bit, bit && relays > 0 ? -1L >>> -relays : 0);
    }
  }

  @Override
  public int symbols() {
    return bits.length + 1;
  }

  @Override
  public void forEach(Past past, Visitor visitor) {
    replay(past);
    visitor.visit(0, 1);
  }
}
