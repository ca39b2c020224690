package org.coopmc.study.scenario;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.function.UnaryOperator;

/**
 * A checked value for a key, or for one entry of it: from the file, an override or a sweep.
 *
 * @param key the key
 * @param address the key's path, followed by the entry's number if there is one
 * @param origin where it was written
 * @param notation the value in canonical notation
 * @param change puts the value in place
 */
record Assignment(
    Key<?> key, String address, Origin origin, JsonNode notation, UnaryOperator<Settings> change) {
  boolean isEntry() {
    return !address.equals(key.path());
  }
}
