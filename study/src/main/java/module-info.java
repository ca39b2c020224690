import org.jspecify.annotations.NullMarked;

/** Scenario files, sweeps, result files, charts and the report. */
@NullMarked
module org.coopmc.study {
  requires transitive com.fasterxml.jackson.databind;
  requires transitive org.coopmc.detectors;
  requires java.desktop;
  requires org.apache.commons.numbers.gamma;
  requires org.apache.commons.statistics.distribution;
  requires org.apache.xmlgraphics.batik.awt.util;
  requires org.coopmc.analysis;
  requires org.coopmc.optimization;
  requires org.coopmc.simulation;
  requires org.knowm.xchart;
  requires org.slf4j;
  requires org.yaml.snakeyaml;

  exports org.coopmc.study.scenario;
  exports org.coopmc.study.data to
      org.coopmc.app;
  exports org.coopmc.study.paper to
      org.coopmc.app;
  exports org.coopmc.study.results to
      org.coopmc.app;
  exports org.coopmc.study.run to
      org.coopmc.app;
  exports org.coopmc.study.tasks to
      org.coopmc.app;
  exports org.coopmc.study.text to
      org.coopmc.app;
}
