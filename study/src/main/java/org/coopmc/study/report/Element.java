package org.coopmc.study.report;

import org.coopmc.charts.Figure;

/**
 * An HTML element under construction. Text and attribute values are always escaped, so that nothing
 * a user typed can become markup.
 */
public final class Element {
  private static final int REPLACEMENT = 0xFFFD;

  private final String name;
  private final StringBuilder attributes = new StringBuilder();
  private final StringBuilder content = new StringBuilder();

  private Element(String name) {
    this.name = name;
  }

  /** Returns an empty element. */
  public static Element of(String name) {
    return new Element(name);
  }

  /** Returns an element that holds some text. */
  public static Element of(String name, String text) {
    return new Element(name).text(text);
  }

  /** Adds an attribute. */
  public Element set(String attribute, String value) {
    attributes.append(' ').append(attribute).append("=\"");
    escape(value, attributes);
    attributes.append('"');
    return this;
  }

  /** Appends text. */
  public Element text(String text) {
    escape(text, content);
    return this;
  }

  /** Appends a child as it now stands. */
  public Element add(Element child) {
    content.append(child);
    return this;
  }

  /** Appends a figure, whose SVG has its own text escaped. */
  Element add(Figure figure) {
    content.append(figure.svg());
    return this;
  }

  /** Appends a child and a line break, which keeps the file fit for a text editor. */
  public Element line(Element child) {
    return add(child).text("\n");
  }

  /** Returns the markup. */
  @Override
  public String toString() {
    boolean childless = content.isEmpty() && name.equals("meta");
    return "<" + name + attributes + (childless ? "/>" : ">" + content + "</" + name + ">");
  }

  private static void escape(String text, StringBuilder out) {
    text.codePoints()
        .forEach(
            c -> {
              switch (c) {
                case '&' -> out.append("&amp;");
                case '<' -> out.append("&lt;");
                case '>' -> out.append("&gt;");
                case '"' -> out.append("&quot;");
                default -> out.appendCodePoint(allowedInXml(c) ? c : REPLACEMENT);
              }
            });
  }

  private static boolean allowedInXml(int c) {
    return c == '\n'
        || c == '\t'
        || (c >= ' ' && c < Character.MIN_SURROGATE)
        || (c > Character.MAX_SURROGATE && c != 0xFFFE && c != 0xFFFF);
  }
}
