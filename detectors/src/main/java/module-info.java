import org.jspecify.annotations.NullMarked;

/** Relaying and decision rules, with their likelihoods. */
@NullMarked
module org.coopmc.detectors {
  requires transitive org.coopmc.channel;

  exports org.coopmc.detectors;
  exports org.coopmc.detectors.likelihood;
  exports org.coopmc.detectors.recording;
}
