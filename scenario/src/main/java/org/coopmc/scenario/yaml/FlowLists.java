package org.coopmc.scenario.yaml;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.coopmc.scenario.text.Spelling;

/** Reads lists in brackets as people write them in papers, MATLAB and NumPy. */
public final class FlowLists {
  /** A number that can stand alone, which 000 and 050 cannot. */
  private static final Pattern NUMBER =
      Pattern.compile("[-+−]?(?:(?:0|[1-9]\\d*+)(?:\\.\\d*+)?|\\.\\d++)(?:[eE][-+]?\\d++)?");

  /** Digits that a space may group or divide, and perhaps a unit. */
  private static final Pattern GROUPS =
      Pattern.compile("([1-9]\\d{0,2}(?: [1-9]\\d\\d){1,20}+)(?: ?\\p{L}.*)?");

  private FlowLists() {}

  /** Splits {@code [1 2 3]} and {@code [250 500]} at their spaces, but not {@code [10 000]}. */
  static List<Node> dividedBySpaces(List<Node> items) {
    if (items.size() == 1 && items.get(0) instanceof Node.Scalar only && !only.quoted()) {
      List<String> words = Arrays.asList(only.text().split("\\s+", -1));
      boolean oneNumber =
          only.text().matches("\\d\\d? \\d{3}.*") && GROUPS.matcher(only.text()).matches();
      if (!oneNumber && words.stream().allMatch(NUMBER.asMatchPredicate())) {
        return words.stream().<Node>map(word -> new Node.Scalar(word, only.origin())).toList();
      }
    }
    return items;
  }

  /**
   * Refuses {@code [1 500]} and {@code [250, 500 750]}, where a space may group digits or divide
   * numbers. It is for lists of any length, in which a lost item would go unnoticed.
   */
  public static void checkSpaces(Node list, String path) {
    List<Node> items = list.items();
    // Several such items show that spaces group digits here.
    if (items.stream().filter(item -> text(item).matches("\\d{1,3} \\d{3}.*")).count() > 1) {
      return;
    }
    for (Node item : items) {
      Matcher groups = GROUPS.matcher(text(item));
      if (groups.matches() && (items.size() == 1 || !text(item).matches("\\d .*"))) {
        String digits = groups.group(1);
        throw item.origin()
            .refuse(
                path,
                "%s could be one number or several; write [%s] or [%s]"
                    .formatted(
                        Spelling.quote(digits),
                        digits.replace(" ", ""),
                        digits.replace(" ", ", ")));
      }
    }
  }

  /** Gives the unit of {@code [0.1, 0.2] um} to each number or vector within. */
  static Node withUnit(Node node, String unit, String path) {
    if (node instanceof Node.Sequence list) {
      return new Node.Sequence(
          list.items().stream().map(item -> withUnit(item, unit, path)).toList(), list.origin());
    }
    String text = text(node);
    if (text.matches("\\p{L}+")) {
      return node;
    }
    if (!text.matches("(?s)(?:[^a-df-wyzµμ]*[\\d.)⁰¹²³⁴-⁹])")) {
      throw node.origin()
          .refuse(path, "write the unit either within the brackets or after them, not both");
    }
    return new Node.Scalar(text + " " + unit, node.origin());
  }

  private static String text(Node node) {
    return node instanceof Node.Scalar scalar ? scalar.text() : "";
  }
}
