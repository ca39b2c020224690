import org.jspecify.annotations.NullMarked;

/** Figures as SVG, PNG and PDF. */
@NullMarked
module org.coopmc.charts {
  requires transitive java.desktop;
  requires transitive org.jspecify;
  requires org.apache.xmlgraphics.batik.awt.util;
  requires org.knowm.xchart;
  requires org.slf4j;

  exports org.coopmc.charts;
  exports org.coopmc.charts.markup;
}
