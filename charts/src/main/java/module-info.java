import org.jspecify.annotations.NullMarked;

/** Figures as SVG, PNG and PDF. */
@NullMarked
module org.coopmc.charts {
  requires transitive org.jspecify;
  requires java.desktop;
  // PDFBox needs it, and as an automatic module cannot say so.
  requires org.apache.commons.logging;
  requires org.apache.fontbox;
  requires org.apache.pdfbox;
  requires org.apache.pdfbox.io;

  exports org.coopmc.charts;
}
