package org.coopmc.study.report;

import org.coopmc.charts.Figure;

/**
 * A figure with what a page needs to show it.
 *
 * @param name the name of its files
 * @param caption what it shows, in sentences
 * @param figure the figure
 */
public record Illustration(String name, String caption, Figure figure) {
  /** Adds it to a page. */
  public void addTo(Page page) {
    page.figure(name, caption, figure);
  }

  /** Returns it with more sentences at the end of its caption. */
  Illustration remarking(String more) {
    return new Illustration(name, (caption + " " + more).strip(), figure);
  }
}
