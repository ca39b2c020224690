package org.coopmc.benchmarks;

import java.util.Formatter;
import java.util.Locale;
import org.coopmc.channel.HopGeometry;
import org.coopmc.channel.Link;
import org.coopmc.channel.Medium;
import org.coopmc.channel.Relay;
import org.coopmc.channel.Sampling;
import org.coopmc.channel.Sphere;
import org.coopmc.channel.Vector3;

/** Writes input for Smoldyn, in micrometres and milliseconds, as favourably as we know how. */
final class SmoldynInput {
  static final String COUNTS = "counts.txt";

  private static final double MICRO = 1e6;
  private static final double MILLI = 1e3;

  private SmoldynInput() {}

  /**
   * Writes a frame's first hop, with a single long step from an interval's last sample to its end.
   */
  static String firstHop(Link link, String bits) {
    Sampling sampling = link.timing().relaySampling();
    double step = sampling.step() * MILLI;
    double rest = link.timing().interval() * MILLI - sampling.samples() * step;
    int stride = sampling.samples() + 1;
    int last = bits.length() * stride - 1;
    Formatter text = begin(link.medium(), 1);
    text.format("time_stop 100000\ntime_step %g\n", step);
    for (int iteration = 0; iteration <= last; iteration++) {
      String once = "cmd I " + iteration + " " + last + " " + last;
      int sample = iteration % stride;
      if (sample == 0) {
        text.format("%s settimestep %g\n", once, step);
        if (bits.charAt(iteration / stride) == '1') {
          String source = point(link.transmitter().position());
          text.format("%s pointsource A %d %s\n", once, link.transmitter().molecules(), source);
        }
        continue;
      }
      for (Relay relay : link.relays()) {
        text.format(
            "%s molcountspaceradial A %s %g 1 0 %s\n",
            once, point(relay.sphere().centre()), relay.sphere().radius() * MICRO, COUNTS);
      }
      if (sample == sampling.samples()) {
        text.format("%s settimestep %g\n", once, rest);
      }
    }
    return text.format("cmd & %d stop\nend_file\n", last).toString();
  }

  /** Writes one release at absorbing spheres, and counts the molecules left after an interval. */
  static String absorbing(HopGeometry hop, int molecules, double step, int seed) {
    Formatter text = begin(hop.medium(), seed);
    text.format("time_stop %g\ntime_step %g\n", hop.interval() * MILLI, step * MILLI);
    text.format("start_surface receivers\naction all both absorb\n");
    for (Sphere sphere : hop.spheres()) {
      text.format("panel sph %s %g 10 10\n", point(sphere.centre()), sphere.radius() * MICRO);
    }
    text.format("end_surface\nmol %d A %s\n", molecules, point(hop.source()));
    return text.format("cmd A molcount %s\nend_file\n", COUNTS).toString();
  }

  /** Begins a file with one species in one box, whose walls let molecules through. */
  private static Formatter begin(Medium medium, int seed) {
    Formatter text = new Formatter(Locale.ROOT);
    text.format("dim 3\nrandom_seed %d\n", seed);
    "xyz".chars().forEach(axis -> text.format("boundaries %c -500 500 t\n", axis));
    text.format("species A\ndifc A %g\n", medium.diffusion() * MICRO * MICRO / MILLI);
    return text.format("boxsize 2000\ntime_start 0\noutput_files %s\n", COUNTS);
  }

  private static String point(Vector3 p) {
    return String.format(Locale.ROOT, "%g %g %g", p.x() * MICRO, p.y() * MICRO, p.z() * MICRO);
  }
}
