package org.coopmc.charts.drawing;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One line of text at a font size.
 *
 * @param line the characters; line breaks, and whatever XML forbids, become spaces
 * @param size the font size, in a drawing's units
 */
public record Text(String line, double size) {
  /** The usual size, which is 7.8 points. */
  public static final double SIZE = 13;

  /** Digits and the minus sign, in the order of {@link #RAISED}. */
  public static final String PLAIN = "0123456789−";

  /** Unicode's superscripts. */
  public static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻";

  private static final String LOWERED = "₀₁₂₃₄₅₆₇₈₉₋";
  private static final Pattern SPAN =
      Pattern.compile("([%1$s]+)|([%2$s]+)|[^%1$s%2$s]+".formatted(RAISED, LOWERED));
  private static final Pattern BLANK = Pattern.compile("[\\s\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]+");

  /** The size of a superscript or subscript, over that of its line. */
  private static final double SCRIPT = 0.73;

  /** The smallest size to which text shrinks to fit, over its own. */
  private static final double LEAST_SHRINK = 0.8;

  /** Cleans the characters. */
  public Text {
    line = clean(line);
  }

  /** Returns text of the usual size. */
  public static Text of(String line) {
    return new Text(line, SIZE);
  }

  /** Returns text on one line, with accents joined to their letters and no control characters. */
  public static String clean(String text) {
    return BLANK.matcher(Normalizer.normalize(text, Normalizer.Form.NFC)).replaceAll(" ").strip();
  }

  /** Characters of one size, which stand a given height above the baseline. */
  record TextSpan(String characters, double size, double rise) {
    double width() {
      return size * characters.codePoints().mapToDouble(c -> Typeface.glyph(c).advance()).sum();
    }

    double room() {
      return size * characters.codePoints().mapToDouble(Text::widestAdvance).sum();
    }
  }

  /** Splits off superscripts and subscripts, which few fonts have in full, as small digits. */
  List<TextSpan> spans() {
    List<TextSpan> spans = new ArrayList<>();
    for (Matcher span = SPAN.matcher(line); span.find(); ) {
      if (span.group(1) != null) {
        spans.add(new TextSpan(plain(span.group(), RAISED), SCRIPT * size, 0.385 * size));
      } else if (span.group(2) != null) {
        spans.add(new TextSpan(plain(span.group(), LOWERED), SCRIPT * size, -0.19 * size));
      } else {
        spans.add(new TextSpan(span.group(), size, 0));
      }
    }
    return spans;
  }

  /** Returns its width in our font. */
  public double width() {
    return spans().stream().mapToDouble(TextSpan::width).sum();
  }

  /**
   * Returns the width to keep free for it. An SVG viewer may draw it in another font, and this
   * allows for DejaVu Sans, which is the usual substitute and among the widest.
   */
  public double room() {
    return spans().stream().mapToDouble(TextSpan::room).sum();
  }

  /** Returns the distance from the middle of a digit down to the baseline. */
  public double halfHeight() {
    return 0.35 * size;
  }

  /** Returns this text within some room: smaller if need be, and then cut with an ellipsis. */
  public Text within(double room) {
    double shrink = room / room();
    if (shrink >= LEAST_SHRINK) {
      return shrink >= 1 ? this : new Text(line, shrink * size);
    }
    Text fitting = new Text("…", LEAST_SHRINK * size);
    for (int end = 0; end < line.length(); ) {
      end = line.offsetByCodePoints(end, 1);
      Text longer = new Text(line.substring(0, end) + "…", fitting.size);
      if (longer.room() > room) {
        break;
      }
      fitting = longer;
    }
    return fitting;
  }

  private static double widestAdvance(int character) {
    boolean sign = Character.getType(character) == Character.MATH_SYMBOL;
    return Typeface.has(character) ? Typeface.glyph(character).advance() + (sign ? 0.26 : 0.08) : 1;
  }

  private static String plain(String script, String alphabet) {
    StringBuilder digits = new StringBuilder();
    script.chars().forEach(c -> digits.append(PLAIN.charAt(alphabet.indexOf(c))));
    return digits.toString();
  }
}
