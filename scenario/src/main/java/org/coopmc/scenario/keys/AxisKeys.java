package org.coopmc.scenario.keys;

import java.util.List;
import java.util.Optional;
import org.coopmc.scenario.units.Amount;
import org.coopmc.scenario.yaml.Node;

/**
 * The keys of one axis of a study's figure.
 *
 * @param label its title; empty for the automatic one
 * @param limits its low and its high end
 */
public record AxisKeys(
    Key<String> label, Key<Optional<Spacing>> scale, Key<Optional<List<Amount>>> limits) {
  private static final ValueType<Amount> LIMIT = ValueType.scalar(Amount::parse, Amount::node);

  public static AxisKeys of(String path) {
    return new AxisKeys(
        new Key<>(path + ".label", ValueTypes.line(), ""),
        Key.automatic(path + ".scale", ValueTypes.word(Spacing.class)),
        Key.automatic(path + ".limits", new ValueType<>(AxisKeys::readLimits, LIMIT::writeAll)));
  }

  public List<Key<?>> all() {
    return List.of(label, scale, limits);
  }

  /** Refuses limits that a logarithmic scale cannot show. */
  public void check(KeyValues settings) {
    if (settings.get(scale).equals(Optional.of(Spacing.LOG))
        && settings.get(limits).filter(ends -> ends.get(0).si() <= 0).isPresent()) {
      throw settings.refuse("a logarithmic axis needs limits above zero", scale, limits);
    }
  }

  /** Tells whether the limits, if there are any, have the unit of some swept value. */
  public boolean limitsFit(KeyValues settings, List<Assignment> swept) {
    List<Amount> ends = settings.get(limits).orElse(List.of());
    return ends.isEmpty()
        || swept.stream()
            .flatMap(value -> Amount.of(value.notation()).stream())
            .anyMatch(
                value ->
                    ends.stream().allMatch(end -> end.si() == 0 || end.measuresTheSameAs(value)));
  }

  private static List<Amount> readLimits(Node node, String key) {
    List<Amount> ends = node.items().stream().map(item -> LIMIT.read(item, key)).toList();
    if (ends.size() != 2 || ends.get(0).si() >= ends.get(1).si()) {
      throw node.origin().refuse(key, "needs the low end and then the high one, as [1e-6, 0.5]");
    }
    Amount low = ends.get(0);
    Amount high = ends.get(1);
    if (low.si() != 0 && high.si() != 0 && !low.measuresTheSameAs(high)) {
      throw node.origin().refuse(key, "the two ends need units of one kind");
    }
    return ends;
  }
}
