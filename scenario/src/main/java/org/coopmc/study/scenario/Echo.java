package org.coopmc.study.scenario;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;

/** Writes down every value that a scenario uses, as a tree that reads back to the same numbers. */
final class Echo {
  /** Keys that are left out unless they were given. */
  private static final List<Key<?>> OPTIONAL =
      List.of(
          Keys.TITLE,
          Keys.COUNT,
          Keys.ALLOCATION,
          Keys.RELAY_RESPONSE,
          Keys.BOUNDS,
          Keys.FUSION_RESPONSE,
          Keys.DETECTORS);

  private final Draft draft;
  private final BiFunction<String, Key<?>, String> fileNames;

  private Echo(Draft draft, BiFunction<String, Key<?>, String> fileNames) {
    this.draft = draft;
    this.fileNames = fileNames;
  }

  /** Returns the tree, with each response file's name replaced as the function says. */
  static ObjectNode of(Draft draft, Setup setup, BiFunction<String, Key<?>, String> fileNames) {
    return new Echo(draft, fileNames).tree(setup);
  }

  /** Returns the SHA-256 of a text, in hexadecimal. */
  static String digest(String text) {
    try {
      return HexFormat.of()
          .formatHex(MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8)));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java platform has SHA-256", e);
    }
  }

  private ObjectNode tree(Setup setup) {
    ObjectNode root = JsonNodeFactory.instance.objectNode().put(Keys.FORMAT, Keys.NEWEST_FORMAT);
    Settings settings = workedOut(setup);
    Keys.ALL.forEach(key -> write(root, settings, key));
    if (!draft.axes().isEmpty()) {
      ArrayNode sweep = root.arrayNode();
      for (Axis axis : draft.axes()) {
        ObjectNode keys = sweep.addObject();
        for (List<Assignment> column : axis.columns()) {
          ArrayNode values = keys.putArray(column.get(0).address());
          column.forEach(value -> values.add(located(value.key(), value.notation())));
        }
      }
      put(root, Keys.SWEEP, sweep);
    }
    return root;
  }

  /** Fills in the defaults that follow other keys, but not where they must follow a sweep. */
  private Settings workedOut(Setup setup) {
    Settings s = draft.settings();
    if (isFixed(Keys.REPORT, Keys.FUSION_SAMPLES) && s.fusionStep() >= ValueTypes.SMALLEST) {
      s = s.with(Keys.FUSION_STEP, Optional.of(s.fusionStep()));
    }
    if (isFixed(Keys.POSITIONS, Keys.COUNT)) {
      s = s.with(Keys.VOTES, Optional.of((long) setup.design().votes()));
    }
    if (isFixed(Keys.ALLOCATION) && (!s.hasAllocation() || isFixed(Keys.POSITIONS, Keys.COUNT))) {
      s = s.with(Keys.BUDGET, Optional.of(setup.budget()));
    }
    if (isFixed(Keys.DIFFUSION)
        && s.get(Keys.RELAY_DIFFUSION).equals(Keys.RELAY_DIFFUSION.standard())) {
      s = s.with(Keys.RELAY_DIFFUSION, RelayKey.Values.all(Optional.of(s.get(Keys.DIFFUSION))));
    }
    return s;
  }

  private boolean isFixed(Key<?>... keys) {
    return Axis.heads(draft.axes()).stream()
        .noneMatch(head -> Arrays.asList(keys).contains(head.key()));
  }

  private <T> void write(ObjectNode root, Settings settings, Key<T> key) {
    T value = settings.get(key);
    if (!OPTIONAL.contains(key) || !key.standard().equals(value)) {
      put(root, key.path(), located(key, key.write(value)));
    }
  }

  private JsonNode located(Key<?> key, JsonNode value) {
    return Keys.namesAFile(key) && !value.asText().equals("none")
        ? TextNode.valueOf(fileNames.apply(value.asText(), key))
        : value.deepCopy();
  }

  private static void put(ObjectNode root, String path, JsonNode value) {
    int dot = path.indexOf('.');
    ObjectNode section = dot < 0 ? root : root.withObjectProperty(path.substring(0, dot));
    section.set(path.substring(dot + 1), value);
  }
}
