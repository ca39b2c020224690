package org.coopmc.study.paper;

import java.util.Locale;

/** What the results say about a claim. */
enum Verdict {
  HOLDS("Holds"),
  FAILS("Does not hold"),
  UNDECIDED("Not decidable");

  private final String words;

  Verdict(String words) {
    this.words = words;
  }

  /** Returns its name in results.json and in the style sheet. */
  String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  String words() {
    return words;
  }
}
