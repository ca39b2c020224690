package org.coopmc.scenario.keys;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.function.UnaryOperator;
import org.coopmc.scenario.yaml.Origin;

/**
 * A checked value for a {@link Slot}: from the file, an override or a sweep.
 *
 * @param key the key
 * @param address the key's path, followed by the entry's number and the coordinate, if any
 * @param origin where it was written
 * @param notation the value in canonical notation
 * @param change puts the value in place
 */
public record Assignment(
    Key<?> key, String address, Origin origin, JsonNode notation, UnaryOperator<KeyValues> change) {

  /** Returns 0 for a whole key, and one more for each step into it: an entry, a coordinate. */
  int depth() {
    return (int) address.chars().skip(key.path().length()).filter(c -> c == '.').count();
  }

  /** Tells whether this sets all that another sets. */
  public boolean covers(Assignment other) {
    return (other.address + ".").startsWith(address + ".");
  }
}
