import org.jspecify.annotations.NullMarked;

/** Figures as SVG, PNG and PDF. */
@NullMarked
module org.coopmc.charts {
  requires transitive org.jspecify;
  requires java.desktop;
  requires org.apache.fontbox;
  requires org.apache.pdfbox;
  requires org.apache.pdfbox.io;

  exports org.coopmc.charts;
}
