package org.coopmc.study.report;

import java.util.ArrayList;
import java.util.List;

/** A table of a page, built a row at a time. */
public final class HtmlTable {
  /** The most rows that a table shows. */
  public static final int MOST_ROWS = 500;

  private final List<String> headings;
  private final Element body = Element.of("tbody");
  private final List<String> notes = new ArrayList<>();
  private int rows;

  /** Starts a table with the headings of its columns. */
  public HtmlTable(List<String> headings) {
    this.headings = headings;
  }

  /**
   * What a cell holds.
   *
   * @param text its first line
   * @param detail a second line in small print, or empty
   */
  public record Cell(String text, String detail) {
    /** Returns a cell of one line. */
    public static Cell of(String text) {
      return new Cell(text, "");
    }
  }

  /** Adds a row of one-line cells. */
  public HtmlTable row(String... cells) {
    row(List.of(cells).stream().map(Cell::of).toList(), false);
    return this;
  }

  /** Adds a row, highlighted if it is flagged. Past {@link #MOST_ROWS} it is only counted. */
  public void row(List<Cell> cells, boolean flagged) {
    if (++rows > MOST_ROWS) {
      return;
    }
    Element row = flagged ? Element.of("tr").set("class", "flagged") : Element.of("tr");
    for (Cell cell : cells) {
      Element data = Element.of("td", cell.text());
      row.add(cell.detail().isEmpty() ? data : data.add(Element.of("small", cell.detail())));
    }
    body.line(row);
  }

  /** Adds a line of small print under the table. */
  void note(String text) {
    notes.add(text);
  }

  int rows() {
    return rows;
  }

  Element element() {
    Element head = Element.of("tr");
    headings.forEach(heading -> head.add(Element.of("th", heading).set("scope", "col")));
    Element table = Element.of("table");
    if (rows > MOST_ROWS) {
      String shown = "The first " + MOST_ROWS + " rows; results.csv has them all.";
      table.add(Element.of("caption", shown));
    }
    table.add(Element.of("thead").add(head)).add(body);
    Element frame = Element.of("div").set("class", "table").add(table);
    notes.forEach(note -> frame.line(Element.of("p", note)));
    return frame;
  }
}
