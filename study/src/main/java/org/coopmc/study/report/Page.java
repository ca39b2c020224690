package org.coopmc.study.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.coopmc.charts.Drawing;
import org.coopmc.charts.Figure;
import org.coopmc.charts.markup.Element;
import org.coopmc.numerics.Interrupts;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A report under construction: one HTML page that needs nothing else, and its figures' files. */
public final class Page {
  private static final Logger LOG = LoggerFactory.getLogger(Page.class);
  private static final String POLICY = "default-src 'none'; style-src 'unsafe-inline'";
  private static final String NO_PNG =
      "no PNG files were made, since Java found no font: install fontconfig and a font such as"
          + " Liberation Sans, then run the same command again";

  /** A longer table starts folded. */
  private static final int MOST_OPEN_ROWS = 14;

  /** Screen pixels for each unit of a drawing. */
  private static final double ZOOM = 1.35;

  private final String title;
  private final Element main = Element.of("main");
  private final Map<String, byte[]> files = new LinkedHashMap<>();
  private int figures;
  private boolean fonts = true;

  /** Starts a page with its title, and the seed and version that made its results. */
  public Page(String title, long seed, String version) {
    this.title = title;
    main.line(Element.of("h1", title));
    main.line(Element.of("p", "coopmc " + version + ", seed " + seed).set("class", "origin"));
  }

  /** Starts a section. */
  public void section(String heading) {
    main.line(Element.of("h2", heading));
  }

  /** Adds a paragraph. */
  public void paragraph(String text) {
    main.line(Element.of("p", text));
  }

  /** Adds a paragraph that the reader must not miss. */
  public void warning(String text) {
    main.line(Element.of("p", text).set("class", "warning"));
  }

  /** Adds a list, unless it is empty. */
  public void list(List<String> items) {
    if (!items.isEmpty()) {
      Element list = Element.of("ul");
      items.forEach(item -> list.line(Element.of("li", item)));
      main.line(list);
    }
  }

  /** Adds a table that the reader can fold away under a summary. */
  public void table(String summary, Table table) {
    fold(summary, table.element(), table.rows() <= MOST_OPEN_ROWS);
  }

  /** Adds the text of a file, folded away under a summary. */
  public void listing(String summary, String text) {
    fold(summary, Element.of("pre", text), false);
  }

  /** Adds any other element. */
  public void add(Element element) {
    main.line(element);
  }

  /**
   * Adds a figure to the page, and its SVG and PNG to the files. Without fonts the PNG is left out
   * with a warning, so that the results and the rest of the page are not lost.
   */
  public void figure(Figure figure) {
    Interrupts.check();
    Drawing drawing = Drawing.of(figure);
    Element svg = drawing.svg();
    Element caption = Element.of("figcaption").add(Element.of("b", "Figure " + ++figures + "."));
    caption.text(" " + figure.caption());
    keep(figure.name(), "svg", (svg + "\n").getBytes(UTF_8), caption);
    try {
      if (fonts) {
        keep(figure.name(), "png", drawing.png(), caption);
      }
    } catch (RuntimeException | InternalError | LinkageError e) {
      fonts = false;
      LOG.warn(NO_PNG);
      LOG.debug("drawing a PNG failed", e);
      warning("Warning: " + NO_PNG + ".");
    }
    svg.set("style", "width:" + Math.round(ZOOM * drawing.width()) + "px");
    main.line(Element.of("figure").set("id", figure.name()).add(svg).add(caption));
  }

  /** Returns report.html and the figures, by their paths within the study's folder. */
  public Map<String, byte[]> files() {
    Element head =
        Element.of("head")
            .line(Element.of("meta").set("charset", "utf-8"))
            .line(meta("http-equiv", "Content-Security-Policy", POLICY))
            .line(meta("name", "viewport", "width=device-width, initial-scale=1"))
            .line(Element.of("title", title))
            .line(Element.of("style", style()));
    Element html = Element.of("html").set("lang", "en").add(head).add(Element.of("body").add(main));
    Map<String, byte[]> all = new LinkedHashMap<>(files);
    all.put("report.html", ("<!DOCTYPE html>\n" + html + "\n").getBytes(UTF_8));
    return all;
  }

  private void fold(String summary, Element content, boolean open) {
    Element details = open ? Element.of("details").set("open", "") : Element.of("details");
    main.line(details.add(Element.of("summary", summary)).add(content));
  }

  private void keep(String name, String extension, byte[] bytes, Element caption) {
    String path = "figures/" + name + "." + extension;
    files.put(path, bytes);
    caption.text(" ").add(Element.of("a", name + "." + extension).set("href", path));
  }

  private static Element meta(String attribute, String name, String content) {
    return Element.of("meta").set(attribute, name).set("content", content);
  }

  /**
   * The style sheet is escaped like any text, so it must do without the characters {@code <>&"}.
   */
  private static String style() {
    try (InputStream in = Objects.requireNonNull(Page.class.getResourceAsStream("report.css"))) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
