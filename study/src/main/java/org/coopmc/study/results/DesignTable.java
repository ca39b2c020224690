package org.coopmc.study.results;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A design before and after optimisation, side by side, for people. */
public final class DesignTable {
  private final Result before;
  private final Result after;
  private final TextTable table;

  private DesignTable(Result before, Result after) {
    this.before = before;
    this.after = after;
    JsonNode bits = after.details().get("after_bits");
    String objective = bits == null ? "frame average" : "after " + bits.asText();
    table = new TextTable(List.of(after.detector() + ", " + objective, "before", "after"));
  }

  /** Returns the table with its notes. Both results have the detail {@code positions}. */
  public static String of(Result before, Result after) {
    return new DesignTable(before, after).render();
  }

  private String render() {
    row("error", ResultTable::error);
    row("95% interval", ResultTable::interval);
    row("fusion threshold", result -> Objects.toString(result.settings().fusionThreshold(), ""));
    for (int k = 0; k < after.settings().allocation().size(); k++) {
      relayRows(k);
    }
    List<Long> thresholds = after.settings().receiverThresholds();
    for (int k = 0; thresholds != null && k < thresholds.size(); k++) {
      receiverRow(thresholds.size() == 1 ? "threshold" : "receiver " + (k + 1) + " threshold", k);
    }
    return table.drain()
        + after.notes().stream().map(note -> "note: " + note + "\n").collect(Collectors.joining());
  }

  private void relayRows(int k) {
    String relay = "relay " + (k + 1);
    row(relay + " molecules", result -> entry(result.settings().allocation(), k, Object::toString));
    row(
        relay + " threshold",
        result -> entry(result.settings().relayThresholds(), k, Object::toString));
    row(relay + " gain", result -> entry(result.settings().gains(), k, Numbers::brief));
    row(
        relay + " position",
        result -> Objects.requireNonNull(result.details().get("positions")).path(k).asText());
  }

  private void receiverRow(String label, int k) {
    row(label, result -> entry(result.settings().receiverThresholds(), k, Object::toString));
  }

  private void row(String label, Function<Result, String> cell) {
    if (!cell.apply(after).isEmpty()) {
      table.add(List.of(label, cell.apply(before), cell.apply(after)));
    }
  }

  private static <T> String entry(@Nullable List<T> values, int relay, Function<T, String> text) {
    return values == null ? "" : text.apply(values.get(relay));
  }
}
