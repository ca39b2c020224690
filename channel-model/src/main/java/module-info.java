import org.jspecify.annotations.NullMarked;

/** Geometry, timing, and what a hop does to a molecule. */
@NullMarked
module org.coopmc.channel {
  requires transitive org.coopmc.numerics;
  requires commons.math3;
  requires org.apache.commons.numbers.gamma;
  requires ejml.core;
  requires ejml.zdense;

  exports org.coopmc.channel;
  exports org.coopmc.channel.recording;
}
