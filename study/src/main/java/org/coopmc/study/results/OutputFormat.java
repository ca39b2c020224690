package org.coopmc.study.results;

/** How a command prints its results. */
public enum OutputFormat {
  /** Aligned columns, for people. */
  TABLE,

  /** One document with the scenario and the results. */
  JSON,

  /** A header and a row for each result. */
  CSV
}
