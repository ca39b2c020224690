package org.coopmc.study.data;

import org.coopmc.channel.Channel;
import org.coopmc.detectors.Design;
import org.coopmc.detectors.FrameRule;
import org.coopmc.detectors.FrameSamples;
import org.coopmc.detectors.SampleDetector;

/** The track of a detector that sees every sample, and decides once the frame has been read. */
final class SampleTrack extends Track {
  private final FrameRule rule;
  private final int samples;
  private final long[][] frame;

  SampleTrack(Channel channel, SampleDetector detector, Design design) {
    super(channel, detector, design);
    rule = detector.prepareFrames(channel, design).get();
    samples = channel.firstHop().samples();
    frame = new long[channel.relays()][channel.symbols() * samples];
  }

  @Override
  void read(CountsFile file) {
    int first = (file.symbol() - 1) * samples;
    for (int receiver = 0; receiver < frame.length; receiver++) {
      for (int sample = 0; sample < samples; sample++) {
        frame[receiver][first + sample] = file.sample(receiver, sample);
      }
    }
  }

  @Override
  boolean[] decideFrame(int symbols) {
    boolean[] decided = new boolean[symbols];
    rule.decide(FrameSamples.viewOf(frame, symbols, samples), decided);
    return decided;
  }
}
