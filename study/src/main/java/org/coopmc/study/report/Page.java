package org.coopmc.study.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.coopmc.charts.Figure;
import org.coopmc.numerics.Interrupts;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A report under construction: one HTML page that needs nothing else, and its figures' files. */
public final class Page {
  private static final Logger LOG = LoggerFactory.getLogger(Page.class);
  private static final String POLICY = "default-src 'none'; style-src 'unsafe-inline'";

  /** A longer table starts folded. */
  private static final int MOST_OPEN_ROWS = 14;

  private final String title;
  private final Element main = Element.of("main");
  private final Map<String, byte[]> files = new LinkedHashMap<>();
  private int figures;
  private String notice = "";

  /** Starts a page with its title, and the seed and version that made its results. */
  public Page(String title, long seed, String version) {
    this(title, version + ", seed " + seed);
  }

  /** Starts a page whose results need no random numbers. */
  public Page(String title, String version) {
    this.title = title;
    main.line(Element.of("h1", title));
    main.line(Element.of("p", "coopmc " + version).set("class", "origin"));
  }

  /** Warns that the run was stopped, and stamps the figures that follow as partial. */
  public void markPartial() {
    warning(
        "These results are partial: the run was stopped before its end. The same command goes on"
            + " from there, and replaces this page.");
    notice = "Partial results";
  }

  /** Starts a section. */
  public void section(String heading) {
    main.line(Element.of("h2", heading));
  }

  /** Starts a section whose figures are complete even if the results are partial. */
  public void completeSection(String heading) {
    notice = "";
    section(heading);
  }

  /** Adds a paragraph. */
  public void paragraph(String text) {
    main.line(Element.of("p", text));
  }

  /** Adds a paragraph that the reader must not miss. */
  public void warning(String text) {
    main.line(Element.of("p", text).set("class", "warning"));
  }

  /** Adds warnings as the terminal words them, without a capital or a full stop. */
  public void warnings(List<String> warnings) {
    warnings.stream().distinct().forEach(text -> warning("Warning: " + text + "."));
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
  public void table(String summary, HtmlTable table) {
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
   * Adds a figure to the page, and its SVG, PNG and PDF to the files.
   *
   * @param name the name of those files
   * @param caption what it shows, in sentences
   */
  public void figure(String name, String caption, Figure figure) {
    Interrupts.check();
    Figure stamped = figure.withNotice(notice).withDescription(caption);
    Element words = Element.of("figcaption").add(Element.of("b", "Figure " + ++figures + "."));
    words.text(" " + caption);
    for (FigureFormat format : FigureFormat.values()) {
      String file = name + "." + format.extension();
      files.put("figures/" + file, format.write(stamped));
      words.text(" ").add(Element.of("a", file).set("href", "figures/" + file));
    }
    main.line(Element.of("figure").set("id", name).add(stamped).add(words));
    String missing = stamped.missingCharacters();
    if (!missing.isEmpty()) {
      String problem =
          "%1$s.png and %1$s.pdf show boxes for the characters %2$s, which their font lacks; %1$s.svg has them"
              .formatted(name, missing);
      LOG.warn("{}", problem);
      warnings(List.of(problem));
    }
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
