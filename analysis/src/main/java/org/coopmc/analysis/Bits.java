package org.coopmc.analysis;

import org.coopmc.channel.InvalidInputException;

/**
 * The first bits of a frame, in the order sent.
 *
 * @param text one 0 or 1 for each bit, such as {@code 101100101}; empty before the first symbol
 * @since 0.1.0
 */
public record Bits(String text) {
  /** Checks that the text holds nothing but 0 and 1. */
  public Bits {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) != '0' && text.charAt(i) != '1') {
        throw new InvalidInputException(
            "bits must be written as 0 and 1, but character %s is '%s'"
                .formatted(i + 1, Character.toString(text.codePointAt(i))));
      }
    }
  }

  /** Returns the bits, true for a one. */
  public boolean[] toArray() {
    boolean[] bits = new boolean[text.length()];
    for (int i = 0; i < bits.length; i++) {
      bits[i] = text.charAt(i) == '1';
    }
    return bits;
  }

  @Override
  public String toString() {
    return text;
  }
}
