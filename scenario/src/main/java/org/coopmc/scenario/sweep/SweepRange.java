package org.coopmc.scenario.sweep;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.coopmc.channel.InvalidInputException;
import org.coopmc.scenario.keys.Slot;
import org.coopmc.scenario.keys.Spacing;
import org.coopmc.scenario.keys.ValueType;
import org.coopmc.scenario.keys.ValueTypes;
import org.coopmc.scenario.sweep.SweepAxis.SweptKey;
import org.coopmc.scenario.text.Spelling;
import org.coopmc.scenario.units.Amount;
import org.coopmc.scenario.units.Notation;
import org.coopmc.scenario.units.Numerals;
import org.coopmc.scenario.yaml.Node;
import org.coopmc.scenario.yaml.Node.Field;
import org.coopmc.scenario.yaml.Origin;

/**
 * The values of a swept key, given as {@code {from, to, points, scale}} or {@code {from, to,
 * step}}. Both ends are included. They are worked out in decimal, so each is the same double as the
 * value typed by hand.
 */
final class SweepRange {
  private static final List<String> WORDS = List.of("from", "to", "points", "step", "scale");
  private static final String FORMS =
      "write {from: 1e3, to: 1e5, points: 12, scale: log} or {from: 1 um, to: 3 um, step: 0.5 um}";

  /** Few enough digits to drop the rounding error of a logarithm, or of a typed step. */
  private static final MathContext DIGITS = new MathContext(13);

  /** A last step that is within this share of a whole one counts as whole. */
  private static final double STEP_TOLERANCE = 1e-3;

  private final Slot<?> slot;
  private final Origin origin;
  private final Consumer<String> notes;
  private final Map<String, Node> parts = new HashMap<>();
  private final ObjectNode canonical = JsonNodeFactory.instance.objectNode();

  SweepRange(Slot<?> slot, Node.Mapping range, Consumer<String> notes) {
    this.slot = slot;
    this.origin = range.origin();
    this.notes = notes;
    for (Field field : range.fields()) {
      if (!WORDS.contains(field.name())) {
        throw refuse(
            "a range has no %s; %s".formatted(Spelling.quote(field.name()), advice(field.name())));
      }
      parts.put(field.name(), field.value());
    }
    if (!parts.containsKey("from")
        || !parts.containsKey("to")
        || parts.containsKey("points") == parts.containsKey("step")) {
      throw refuse("a range needs from, to, and either points or step; " + FORMS);
    }
  }

  /**
   * Returns the key with its values.
   *
   * @param alone whether no other key moves with it, so that repeated values can be dropped
   */
  SweptKey column(boolean alone) {
    Amount from = end("from");
    Amount to = end("to");
    List<BigDecimal> values = parts.containsKey("step") ? bySteps(from, to) : byPoints(from, to);
    if (slot.type().whole()) {
      values = values.stream().map(PastedNumbers::rounded).toList();
    }
    List<Amount> all =
        values.stream().map(v -> new Amount(v.doubleValue(), to.notation())).toList();
    List<Amount> kept = alone ? all.stream().distinct().toList() : all;
    if (kept.size() < all.size()) {
      notes.accept(
          "the range of %s has only %s different values, not %s; each is run once"
              .formatted(slot.address(), kept.size(), all.size()));
    }
    return new SweptKey(
        kept.stream().map(v -> slot.assign(new Node.Scalar(v.toString(), origin), origin)).toList(),
        Optional.of(canonical));
  }

  private Amount end(String word) {
    Node node = part(word);
    Optional<BigDecimal> number = slot.type().whole() ? PastedNumbers.read(node) : Optional.empty();
    Amount end =
        number
            .map(value -> new Amount(value.doubleValue(), null))
            .or(() -> Amount.of(slot.assign(node, origin).notation()))
            .orElseThrow(
                () ->
                    refuse(
                        slot.type().coordinates() != null
                            ? "a range takes numbers; sweep one coordinate, as %s.x"
                                .formatted(slot.address())
                            : "a range takes numbers or quantities; list other values, as [a, b]"));
    canonical.set(word, end.node());
    return end;
  }

  private List<BigDecimal> byPoints(Amount from, Amount to) {
    long points =
        ValueTypes.whole(1, SweepAxis.MAX_POINTS, "point").read(part("points"), name("points"));
    canonical.put("points", (int) points);
    boolean log = scale() == Spacing.LOG;
    if (log && (from.si() == 0 || Math.signum(from.si()) != Math.signum(to.si()))) {
      throw refuse("a log range cannot reach or cross zero; change its ends, or use scale: linear");
    }
    if (points == 1 && from.si() != to.si()) {
      throw refuse("a range includes both ends, so it needs at least 2 points");
    }
    BigDecimal first = Numerals.shortest(from.si());
    BigDecimal last = Numerals.shortest(to.si());
    double logRatio =
        log ? StrictMath.log(Math.abs(to.si())) - StrictMath.log(Math.abs(from.si())) : 0;
    List<BigDecimal> values = new ArrayList<>();
    long steps = points - 1;
    for (long i = 0; i < steps; i++) {
      BigDecimal value =
          log
              ? first.multiply(
                  Numerals.shortest(StrictMath.exp(logRatio * (double) i / (double) steps / 2))
                      .pow(2),
                  DIGITS)
              : first
                  .multiply(BigDecimal.valueOf(steps - i))
                  .add(last.multiply(BigDecimal.valueOf(i)))
                  .divide(BigDecimal.valueOf(steps), DIGITS);
      values.add(i == 0 ? first : value);
    }
    values.add(last);
    return values;
  }

  private List<BigDecimal> bySteps(Amount from, Amount to) {
    if (scale() == Spacing.LOG) {
      throw refuse("a log range takes points, not a step; " + FORMS);
    }
    Notation notation = to.notation();
    ValueType<Amount> type =
        ValueType.scalar(
            text ->
                notation == null ? Amount.parse(text) : new Amount(notation.parse(text), notation),
            Amount::node);
    Amount step = type.read(part("step"), name("step"));
    canonical.set("step", step.node());
    double span = to.si() - from.si();
    if (step.si() == 0 || !step.measuresTheSameAs(to) || (step.si() < 0 && span > 0)) {
      throw refuse("a step of %s does not lead from %s to %s".formatted(step, from, to));
    }
    double steps = Math.abs(span / step.si());
    if (steps >= SweepAxis.MAX_POINTS) {
      throw refuse(
          "a step of %s gives more points than the limit of %s"
              .formatted(step, SweepAxis.MAX_POINTS));
    }
    BigDecimal stride = Numerals.shortest(Math.copySign(step.si(), span));
    List<BigDecimal> values = new ArrayList<>();
    for (int i = 0; i < steps - STEP_TOLERANCE || (i == 0 && span != 0); i++) {
      values.add(Numerals.shortest(from.si()).add(stride.multiply(BigDecimal.valueOf(i))));
    }
    if (Math.abs(steps - Math.rint(steps)) > STEP_TOLERANCE) {
      notes.accept(
          "the range of %s ends at %s, so its last step is shorter than %s"
              .formatted(slot.address(), to, step));
    }
    values.add(Numerals.shortest(to.si()));
    return values;
  }

  private Spacing scale() {
    if (!parts.containsKey("scale")) {
      return Spacing.LINEAR;
    }
    Spacing scale = ValueTypes.word(Spacing.class).read(part("scale"), name("scale"));
    canonical.put("scale", scale.name().toLowerCase(Locale.ROOT));
    return scale;
  }

  private Node part(String word) {
    return Optional.ofNullable(parts.get(word)).orElseThrow();
  }

  private String name(String word) {
    return slot.address() + ", " + word;
  }

  private InvalidInputException refuse(String cause) {
    return origin.refuse(slot.address(), cause);
  }

  private static String advice(String word) {
    return Spelling.nearest(word, WORDS).map(near -> "did you mean " + near + "?").orElse(FORMS);
  }
}
