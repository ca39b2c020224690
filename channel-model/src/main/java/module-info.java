import org.jspecify.annotations.NullMarked;

/** Geometry, timing, the observation probability, taps and count distributions. */
@NullMarked
module org.coopmc.channel {
  requires transitive org.jspecify;
  requires org.apache.commons.numbers.gamma;

  exports org.coopmc.channel;
  exports org.coopmc.channel.internal to
      org.coopmc.detectors,
      org.coopmc.analysis,
      org.coopmc.optimization,
      org.coopmc.simulation,
      org.coopmc.study;
}
