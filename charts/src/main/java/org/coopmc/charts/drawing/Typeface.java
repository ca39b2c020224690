package org.coopmc.charts.drawing;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.fontbox.ttf.GlyphData;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;

/**
 * Liberation Sans, which has the widths of Helvetica and Arial. It comes from PDFBox's jar, so
 * nothing depends on the fonts of the machine.
 */
final class Typeface {
  private static final String FILE = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";

  /** Stands for a character that the font lacks. */
  private static final int BOX = '□';

  private static final TrueTypeFont FONT = load();
  private static final Map<Integer, Glyph> GLYPHS = new ConcurrentHashMap<>();

  private Typeface() {}

  /**
   * A character at size 1.
   *
   * @param outline its shape, from the start of its baseline, with y running down
   * @param advance the distance to the start of the next character
   * @param present false if the outline is a box, because the font lacks the character
   */
  record Glyph(Shape outline, double advance, boolean present) {}

  static Glyph glyph(int character) {
    return GLYPHS.computeIfAbsent(character, Typeface::read);
  }

  static boolean has(int character) {
    return glyph(character).present();
  }

  /** Returns text with a box for each character that the font lacks. */
  static String printable(String text) {
    int[] characters = text.codePoints().map(c -> has(c) ? c : BOX).toArray();
    return new String(characters, 0, characters.length);
  }

  /** Returns a copy of the font for the caller alone. It forms no ligatures. */
  static TrueTypeFont load() {
    try (InputStream in =
        Objects.requireNonNull(PDDocument.class.getResourceAsStream(FILE), FILE)) {
      TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(in.readAllBytes()));
      font.setEnableGsub(false);
      return font;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static synchronized Glyph read(int character) {
    try {
      int own = FONT.getUnicodeCmapLookup().getGlyphId(character);
      int id = own != 0 ? own : FONT.getUnicodeCmapLookup().getGlyphId(BOX);
      double scale = 1.0 / FONT.getUnitsPerEm();
      GlyphData data = FONT.getGlyph().getGlyph(id);
      Path2D outline = new Path2D.Double(data == null ? new Path2D.Double() : data.getPath());
      outline.transform(AffineTransform.getScaleInstance(scale, -scale));
      return new Glyph(outline, scale * FONT.getAdvanceWidth(id), own != 0);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
