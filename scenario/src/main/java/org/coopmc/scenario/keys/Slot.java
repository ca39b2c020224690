package org.coopmc.scenario.keys;

import java.util.Optional;
import java.util.function.UnaryOperator;
import org.coopmc.channel.Vector3;
import org.coopmc.scenario.keys.ValueType.Coordinates;
import org.coopmc.scenario.yaml.Node;
import org.coopmc.scenario.yaml.Origin;

/**
 * A place that takes a value: a whole key, one entry of its list, or one coordinate of either.
 *
 * @param key the key that it belongs to
 * @param address the key's path, and then any entry and coordinate: {@code relays.positions.2.x}
 * @param type the type of its value
 * @param editor changes the value in place
 */
public record Slot<V>(Key<?> key, String address, ValueType<V> type, Editor<V> editor) {
  /** Changes one value of a scenario. */
  interface Editor<V> {
    KeyValues edit(KeyValues settings, UnaryOperator<V> change, Origin origin);
  }

  /** Reads a value for this place. */
  public Assignment assign(Node node, Origin origin) {
    V value = type.read(node, address);
    return new Assignment(
        key,
        address,
        origin,
        type.write(value),
        settings -> editor.edit(settings, old -> value, origin));
  }

  /** Returns the place of the coordinate x, y or z, if this one holds a vector. */
  Optional<Slot<?>> coordinate(char name) {
    Coordinates<V> coordinates = type.coordinates();
    if (coordinates == null) {
      return Optional.empty();
    }
    Editor<Double> inner =
        (settings, change, origin) ->
            editor.edit(
                settings,
                value -> coordinates.editor().apply(value, v -> changed(v, name, change)),
                origin);
    return Optional.of(new Slot<>(key, address + "." + name, coordinates.type(), inner));
  }

  private static Vector3 changed(Vector3 v, char name, UnaryOperator<Double> change) {
    return new Vector3(
        name == 'x' ? change.apply(v.x()) : v.x(),
        name == 'y' ? change.apply(v.y()) : v.y(),
        name == 'z' ? change.apply(v.z()) : v.z());
  }
}
