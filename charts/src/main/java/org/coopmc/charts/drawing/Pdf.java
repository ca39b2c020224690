package org.coopmc.charts.drawing;

import java.awt.BasicStroke;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Objects;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.util.Matrix;

/** Writes a drawing as a one-page vector PDF, with the glyphs that it uses embedded. */
public final class Pdf {
  private final PDPageContentStream out;
  private final PDFont font;

  private Pdf(PDPageContentStream out, PDFont font) {
    this.out = out;
    this.font = font;
  }

  /** Returns the file. */
  public static byte[] of(Drawing drawing) {
    float scale = (float) Drawing.POINTS_PER_UNIT;
    float height = scale * (float) drawing.height();
    PDPage page = new PDPage(new PDRectangle(scale * (float) drawing.width(), height));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (PDDocument document = new PDDocument();
        TrueTypeFont typeface = Typeface.load()) {
      document.addPage(page);
      try (PDPageContentStream out = new PDPageContentStream(document, page)) {
        // A PDF's y runs up, and a drawing's down.
        out.transform(new Matrix(scale, 0, 0, -scale, 0, height));
        new Pdf(out, PDType0Font.load(document, typeface, true)).write(drawing);
      }
      // Otherwise the file's identifier is made from the clock.
      document.setDocumentId((long) Svg.of(drawing).hashCode());
      // Packing the objects would need PDF 1.6, of which pdflatex warns. Streams are still
      // deflated.
      document.save(bytes, CompressParameters.NO_COMPRESSION);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private void write(Drawing drawing) throws IOException {
    out.setLineJoinStyle(BasicStroke.JOIN_ROUND);
    for (Mark mark : drawing.marks()) {
      if (mark instanceof Mark.Ink ink) {
        write(ink);
      } else {
        write((Mark.Label) mark);
      }
    }
  }

  private void write(Mark.Ink ink) throws IOException {
    float[] rgb = ink.colour().getRGBColorComponents(null);
    BasicStroke stroke = ink.stroke();
    if (stroke == null) {
      out.setNonStrokingColor(rgb[0], rgb[1], rgb[2]);
      trace(ink.path());
      out.fill();
    } else {
      out.setStrokingColor(rgb[0], rgb[1], rgb[2]);
      out.setLineWidth(stroke.getLineWidth());
      out.setLineDashPattern(Objects.requireNonNullElse(stroke.getDashArray(), new float[0]), 0);
      trace(ink.path());
      out.stroke();
    }
  }

  private void trace(Path2D path) throws IOException {
    float[] to = new float[6];
    for (PathIterator step = path.getPathIterator(null); !step.isDone(); step.next()) {
      switch (step.currentSegment(to)) {
        case PathIterator.SEG_MOVETO -> out.moveTo(to[0], to[1]);
        case PathIterator.SEG_LINETO -> out.lineTo(to[0], to[1]);
        case PathIterator.SEG_CUBICTO -> out.curveTo(to[0], to[1], to[2], to[3], to[4], to[5]);
        case PathIterator.SEG_CLOSE -> out.closePath();
        default -> throw new IllegalArgumentException("PDF has no quadratic curves");
      }
    }
  }

  private void write(Mark.Label label) throws IOException {
    AffineTransform upright = label.placement();
    upright.scale(1, -1);
    out.setNonStrokingColor(0f);
    out.beginText();
    out.setTextMatrix(new Matrix(upright));
    for (Text.TextSpan span : label.text().spans()) {
      out.setFont(font, (float) span.size());
      out.setTextRise((float) span.rise());
      out.showText(Typeface.printable(span.characters()));
    }
    out.endText();
  }
}
