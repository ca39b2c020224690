package org.coopmc.scenario.yaml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.coopmc.channel.InvalidInputException;
import org.coopmc.scenario.text.Spelling;
import org.coopmc.scenario.yaml.Node.Field;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.events.SequenceStartEvent;
import org.yaml.snakeyaml.parser.Parser;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.ReaderException;
import org.yaml.snakeyaml.reader.StreamReader;

/**
 * Builds a tree from the YAML parser's events. Scalars stay text, so {@code 010}, {@code 1:30} and
 * {@code no} mean nothing special, and a tag never makes an object.
 */
public final class YamlReader {
  private static final int DEEPEST = 16;

  /** Nodes plus characters, with aliases written out: more than a file of 1 MB has without. */
  private static final long LARGEST = 4_000_000;

  private record Anchored(Node node, long size) {}

  private final Parser parser;
  private final Origin source;
  private final Map<String, Anchored> anchors = new HashMap<>();
  private long size;

  private YamlReader(String text, Origin source) {
    LoaderOptions options = new LoaderOptions();
    options.setCodePointLimit(Integer.MAX_VALUE);
    this.parser = new ParserImpl(new StreamReader(text), options);
    this.source = source;
  }

  /** Reads one document; an empty text gives an empty scalar. */
  public static Node read(String text, Origin source) {
    String mended = YamlText.mend(text, source);
    try {
      return new YamlReader(mended, source).document();
    } catch (MarkedYAMLException e) {
      throw syntaxError(e, mended, source);
    } catch (ReaderException e) {
      String before = mended.substring(0, mended.indexOf(e.getCodePoint()) + 1);
      throw source
          .atLine((int) before.lines().count())
          .refuse("the character U+%04X does not belong in text".formatted(e.getCodePoint()));
    } catch (YAMLException | NumberFormatException e) {
      throw source.refuse("this is not valid YAML: " + e.getMessage());
    }
  }

  private Node document() {
    Node root = new Node.Scalar("", source);
    parser.getEvent();
    while (parser.getEvent().is(Event.ID.DocumentStart)) {
      Node next = node("", 0);
      if (!root.isNull() && !next.isNull()) {
        throw next.origin().refuse("a second document starts here; a file holds one scenario");
      }
      root = next.isNull() ? root : next;
      parser.getEvent();
    }
    return root;
  }

  private Node node(String path, int depth) {
    NodeEvent event = (NodeEvent) parser.getEvent();
    Origin origin = origin(event);
    if (depth > DEEPEST) {
      throw origin.refuse("lists and keys are nested more than " + DEEPEST + " deep");
    }
    if (event instanceof AliasEvent) {
      Anchored target = anchors.get(event.getAnchor());
      if (target == null) {
        throw origin.refuse(
            "the alias " + Spelling.quote("*" + event.getAnchor()) + " has no anchor above it");
      }
      size += target.size();
      if (size > LARGEST) {
        throw origin.refuse("the aliases expand to more than a scenario can hold");
      }
      return target.node();
    }
    long before = size++;
    Node node;
    if (event instanceof ScalarEvent scalar) {
      size += scalar.getValue().length();
      node =
          new Node.Scalar(
              YamlText.restore(scalar.getValue(), scalar.isDQuoted()), origin, !scalar.isPlain());
    } else if (event instanceof SequenceStartEvent start) {
      List<Node> items = items(path, depth);
      node = new Node.Sequence(start.isFlow() ? FlowLists.dividedBySpaces(items) : items, origin);
      node = withUnit(node, path);
    } else {
      node = new Node.Mapping(fields(path, depth), origin);
    }
    if (event.getAnchor() != null) {
      anchors.put(event.getAnchor(), new Anchored(node, size - before));
    }
    return node;
  }

  /** Ends a list, and gives its items the unit that follows it, if any. */
  private Node withUnit(Node list, String path) {
    Optional<String> unit = unit();
    while (!parser.getEvent().is(Event.ID.SequenceEnd)) {
      if (!parser.checkEvent(Event.ID.SequenceEnd)) {
        throw list.origin().refuse(path, "a unit must come last, after the list's bracket");
      }
    }
    return unit.map(text -> FlowLists.withUnit(list, text, path)).orElse(list);
  }

  private Optional<String> unit() {
    return parser.peekEvent() instanceof ScalarEvent next
        ? YamlText.unit(next.getValue())
        : Optional.empty();
  }

  /**
   * Reads the items of a list, refusing {@code [1,500, 800]}: some commas may be within numbers.
   */
  private List<Node> items(String path, int depth) {
    List<Node> items = new ArrayList<>();
    Event previous = null;
    String doubtful = null;
    boolean spaced = false;
    while (!parser.checkEvent(Event.ID.SequenceEnd) && unit().isEmpty()) {
      Event event = parser.peekEvent();
      if (previous instanceof ScalarEvent left
          && event instanceof ScalarEvent right
          && left.getEndMark().getLine() == right.getStartMark().getLine()) {
        if (right.getStartMark().getIndex() > left.getEndMark().getIndex() + 1) {
          spaced = true;
        } else if (left.isPlain() && splitsANumber(left.getValue(), right.getValue())) {
          doubtful = left.getValue() + "," + right.getValue();
          spaced |= right.getValue().matches("0\\d\\d\\b.*");
        }
        if (spaced && doubtful != null) {
          throw origin(event)
              .refuse(
                  path,
                  Spelling.quote(doubtful)
                      + " could be one number or two; put a space after each comma of the list,"
                      + " and no comma within a number");
        }
      }
      previous = event;
      items.add(node(path, depth + 1));
    }
    return items;
  }

  private static boolean splitsANumber(String left, String right) {
    return !left.isEmpty()
        && left.chars().allMatch(Character::isDigit)
        && !right.isEmpty()
        && Character.isDigit(right.charAt(0));
  }

  private List<Field> fields(String path, int depth) {
    Map<String, Field> fields = new LinkedHashMap<>();
    while (!parser.checkEvent(Event.ID.MappingEnd)) {
      Node key = node(path, depth + 1);
      if (!(key instanceof Node.Scalar scalar)) {
        throw key.origin().refuse("a key must be a name, not a list");
      }
      String name = Spelling.plain(scalar.text());
      String inner = Spelling.excerpt(path.isEmpty() ? name : path + "." + name);
      Field earlier = fields.put(name, new Field(name, key.origin(), node(inner, depth + 1)));
      if (earlier != null) {
        throw key.origin().duplicate(inner, earlier.origin());
      }
    }
    parser.getEvent();
    Field merge = fields.remove("<<");
    for (Node merged : merge == null ? List.<Node>of() : merge.value().items()) {
      if (!(merged instanceof Node.Mapping mapping)) {
        throw merged.origin().refuse("'<<' can merge only keys with their values");
      }
      mapping.fields().forEach(field -> fields.putIfAbsent(field.name(), field));
    }
    return List.copyOf(fields.values());
  }

  private Origin origin(Event event) {
    return source.atLine(event.getStartMark().getLine() + 1);
  }

  private static InvalidInputException syntaxError(
      MarkedYAMLException e, String text, Origin source) {
    // An unclosed bracket or quote, or a missing colon, is noticed only some lines later.
    String context = String.valueOf(e.getContext());
    boolean late = context.matches(".*(flow sequence|quoted scalar|simple key)");
    Mark mark = late ? e.getContextMark() : e.getProblemMark();
    int index = mark == null ? 0 : mark.getLine();
    String line = YamlText.restore(text.lines().skip(index).findFirst().orElse("").strip(), false);
    String advice =
        "check the indentation, the space after each colon, and brackets and quotes"
            + " (text with ': ' in it needs quotes)";
    return source
        .atLine(index + 1)
        .refuse(
            "%s is not valid YAML (%s); %s"
                .formatted(
                    line.isEmpty() ? "the end of the text" : Spelling.quote(line),
                    Spelling.excerpt(e.getProblem()),
                    advice));
  }
}
