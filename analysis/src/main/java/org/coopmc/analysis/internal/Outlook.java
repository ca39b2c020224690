package org.coopmc.analysis.internal;

import org.coopmc.channel.Channel;
import org.coopmc.channel.InvalidInputException;
import org.coopmc.detectors.Design;
import org.coopmc.detectors.Detector;
import org.coopmc.detectors.FusionRule;
import org.coopmc.detectors.MoleculeTypes;
import org.coopmc.detectors.likelihood.AmplifyingLink;
import org.coopmc.detectors.likelihood.BitHistory;
import org.coopmc.detectors.likelihood.DecodingHistory;
import org.coopmc.detectors.likelihood.DecodingLink;
import org.coopmc.numerics.Interrupts;
import org.coopmc.numerics.PoissonTails;

/** What the fusion centre faces on the symbol after given bits, which the relays got right. */
public final class Outlook {
  /** The most counts that a rule is asked about. */
  private static final int MAX_ASKED = 200_000;

  private final Channel channel;
  private final Design design;
  private final boolean[] bits;
  private final GivenBits given;

  /** Checks that the frame has room for the bits and one more. */
  public Outlook(Channel channel, Design design, boolean[] bits) {
    this.channel = channel;
    this.design = design;
    this.bits = bits.clone();
    given = new GivenBits(bits).within(channel);
  }

  /** Returns the state of decoding relays, which has their {@link PoissonTails}. */
  public DecodingHistory decoding() {
    return decodedPast().present();
  }

  /** Returns m0: the mean count from amplifying relays if the bit is a zero. */
  public double amplifiedBackground(AmplifyingLink link) {
    BitHistory past = link.newHistory();
    for (boolean bit : bits) {
      past.push(bit);
    }
    return link.background(past);
  }

  /** Returns a detector's decision on each count from 0, as far as a double can tell a chance. */
  public boolean[] decisions(Detector detector) {
    if (detector.moleculeTypes() != MoleculeTypes.ONE) {
      throw new InvalidInputException(
          detector.name() + " has a count for each relay, so no region of a single count");
    }
    CountRange range = CountRange.ofTotal(channel, design, detector.relaying());
    double reach = range.reach(TotalCountErrors.UNDERFLOW);
    if (reach > MAX_ASKED) {
      throw new InvalidInputException(
          "a decision region needs counts below %s, but these can reach %s"
              .formatted(MAX_ASKED, (long) reach));
    }
    FusionRule rule = detector.prepare(channel, design).get();
    Past past =
        switch (detector.relaying()) {
          case DECODE -> decodedPast();
          case AMPLIFY -> replayed(new Past(channel.symbols()));
        };
    Regions.reveal(past, rule);
    boolean[] decisions = new boolean[(int) reach + 1];
    for (int count = 0; count < decisions.length; count++) {
      Interrupts.check();
      decisions[count] = rule.decide(count);
    }
    return decisions;
  }

  private DecodedPast decodedPast() {
    return replayed(new DecodedPast(new DecodingLink(channel, design), channel.symbols()));
  }

  private <P extends Past> P replayed(P past) {
    given.replay(past);
    return past;
  }
}
