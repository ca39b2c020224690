package org.coopmc.channel;

import java.util.Optional;
import org.coopmc.numerics.Interrupts;

/** See {@link Hop#measured}. */
final class MeasuredHop implements Hop {
  private static final long serialVersionUID = 1;

  private final double[][] taps;

  MeasuredHop(ChannelResponse response, int receivers, int symbols) {
    Checks.between("the number of receivers", receivers, 1, Limits.RELAYS);
    Checks.between("symbols", symbols, 1, Limits.SYMBOLS);
    taps = new double[receivers][symbols];
    for (int receiver = 0; receiver < receivers; receiver++) {
      for (int lag = 0; lag < symbols; lag++) {
        Interrupts.check();
        taps[receiver][lag] = Checks.nonNegative("a tap", response.tap(receiver, lag));
      }
    }
  }

  @Override
  public int receivers() {
    return taps.length;
  }

  @Override
  public int symbols() {
    return taps[0].length;
  }

  @Override
  public int samples() {
    return 1;
  }

  @Override
  public double[] taps(int receiver) {
    return taps[receiver].clone();
  }

  @Override
  public double[] sampleTaps(int receiver) {
    return taps(receiver);
  }

  @Override
  public double[] sightings(int receiver, int lag) {
    throw new InvalidInputException(
        "a measured response gives mean counts, but not their physical law; set counts: poisson");
  }

  @Override
  public Optional<HopGeometry> geometry() {
    return Optional.empty();
  }
}
