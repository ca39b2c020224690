package org.coopmc.scenario.text;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;

/**
 * Brings typed and pasted text to one spelling, and finds the name that a typo was meant for.
 *
 * @since 0.2.0
 */
public final class Spelling {
  private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻";
  private static final String DASHES = "−‐‑‒–—";
  private static final String CURLY_QUOTES = "“”„‘’";
  private static final int LONGEST_QUOTE = 60;

  private Spelling() {}

  /**
   * Returns text in lower case, with ASCII in place of its look-alikes: {@code u} for either micro
   * sign, {@code -} for dashes, {@code ^-9} for superscripts. Space and curly quotes around it go.
   */
  public static String plain(String text) {
    String ascii = text.chars().allMatch(c -> c < 0x80) ? text : withoutLookAlikes(text);
    return ascii.strip().toLowerCase(Locale.ROOT);
  }

  /** Returns the user's text for a message: in quotes, on one line, and cut if long. */
  public static String quote(String text) {
    return "'" + excerpt(text) + "'";
  }

  /** Returns the user's text on one line, without control characters, and cut if long. */
  public static String excerpt(String text) {
    String cut = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
    return cut.replaceAll("\\p{Cc}", "?");
  }

  /** Returns the known name that is fewest edits away, if it is near enough to have been meant. */
  public static Optional<String> nearest(String typed, Collection<String> known) {
    String word = plain(excerpt(typed));
    return known.stream()
        .filter(name -> resembles(word, plain(name)))
        .min(Comparator.comparingInt(name -> edits(word, plain(name))));
  }

  /** Returns the end of a message about an unknown name: the nearest one, or else all of them. */
  public static String suggest(String typed, Collection<String> known) {
    return nearest(typed, known)
        .map(name -> "did you mean " + name + "?")
        .orElseGet(() -> "choose from " + String.join(", ", known));
  }

  private static String withoutLookAlikes(String text) {
    StringBuilder out = new StringBuilder();
    boolean raised = false;
    // The first replacement undoes UTF-8 that an editor has taken for Windows-1252.
    String repaired = text.replace("Â", "");
    for (int i = 0; i < repaired.length(); i++) {
      char c = repaired.charAt(i);
      boolean superscript = SUPERSCRIPTS.indexOf(c) >= 0;
      if (superscript && !raised) {
        out.append('^');
      }
      raised = superscript;
      boolean atEdge = i == 0 || i == repaired.length() - 1;
      if (Character.getType(c) != Character.FORMAT && !(atEdge && CURLY_QUOTES.indexOf(c) >= 0)) {
        out.append(c);
      }
    }
    String result = Normalizer.normalize(out, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    for (int i = 0; i < DASHES.length(); i++) {
      result = result.replace(DASHES.charAt(i), '-');
    }
    return result.replace('μ', 'u').replace('’', '\'').replaceAll("[×·⋅∙]", "*");
  }

  private static boolean resembles(String word, String name) {
    boolean contained =
        Math.min(word.length(), name.length()) >= 3 && (name.contains(word) || word.contains(name));
    return contained || edits(word, name) <= Math.max(1, (name.length() + 1) / 3);
  }

  /** Counts insertions, deletions, replacements and swaps of neighbours. */
  private static int edits(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(replace, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}
