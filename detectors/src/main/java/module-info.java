import org.jspecify.annotations.NullMarked;

/** Relaying and the fusion centre's decision rules, with their likelihoods. */
@NullMarked
module org.coopmc.detectors {
  requires transitive org.coopmc.channel;

  exports org.coopmc.detectors;
  exports org.coopmc.detectors.internal to
      org.coopmc.analysis,
      org.coopmc.optimization,
      org.coopmc.simulation;
}
