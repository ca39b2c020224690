package org.coopmc.scenario.sweep;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.coopmc.scenario.keys.Slot;
import org.coopmc.scenario.yaml.Node;

/** Fractions that were pasted from another program for a key that takes whole numbers. */
final class PastedNumbers {
  private static final Pattern DECIMAL =
      Pattern.compile("\\d{1,18}(\\.\\d{0,30})?([eE][-+]?\\d\\d?)?");

  /** The point in 1.500 may mark thousands. */
  private static final Pattern TWO_MEANINGS = Pattern.compile("[1-9]\\d{0,2}\\.\\d{3}");

  private static final int LONGEST_ADVICE = 50;

  private PastedNumbers() {}

  /** Returns a plain number whose point can only be a decimal one. */
  static Optional<BigDecimal> read(Node node) {
    return text(node).filter(TWO_MEANINGS.asMatchPredicate().negate()).map(BigDecimal::new);
  }

  static BigDecimal rounded(BigDecimal value) {
    return value.setScale(0, RoundingMode.HALF_UP);
  }

  /** Refuses a list of numbers with a fraction in it, and spells out what to write instead. */
  static void checkWhole(Slot<?> slot, List<Node> items) {
    List<BigDecimal> numbers =
        items.stream().flatMap(item -> text(item).stream()).map(BigDecimal::new).toList();
    if (!slot.type().whole() || items.size() < 2 || numbers.size() < items.size()) {
      return;
    }
    for (Node item : items) {
      Optional<BigDecimal> fraction = read(item).filter(n -> n.stripTrailingZeros().scale() > 0);
      if (fraction.isPresent()) {
        List<BigDecimal> whole = numbers.stream().map(PastedNumbers::rounded).toList();
        String range =
            "{from: %s, to: %s, points: %s%s}"
                .formatted(
                    whole.get(0),
                    whole.get(whole.size() - 1),
                    whole.size(),
                    growByFactors(numbers) ? ", scale: log" : "");
        throw item.origin()
            .refuse(
                slot.address(),
                "must be a whole number, but is '%s'; write %s, or a range, which is rounded: %s"
                    .formatted(
                        fraction.get(),
                        whole.size() <= LONGEST_ADVICE ? whole : "them rounded",
                        range));
      }
    }
  }

  private static Optional<String> text(Node node) {
    return Optional.of(node instanceof Node.Scalar scalar ? scalar.text() : "")
        .filter(DECIMAL.asMatchPredicate());
  }

  /** Tells whether the middle value is nearer to where a log range has it than a linear one. */
  private static boolean growByFactors(List<BigDecimal> numbers) {
    int index = numbers.size() / 2;
    double share = index / (numbers.size() - 1.0);
    double first = numbers.get(0).doubleValue();
    double middle = numbers.get(index).doubleValue();
    double last = numbers.get(numbers.size() - 1).doubleValue();
    return Math.abs(middle - first * Math.pow(last / first, share))
        < Math.abs(middle - (first + share * (last - first)));
  }
}
