package org.coopmc.testing;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.coopmc.channel.Channel;
import org.coopmc.channel.FusionCentre;
import org.coopmc.channel.Link;
import org.coopmc.channel.Medium;
import org.coopmc.channel.Relay;
import org.coopmc.channel.Sampling;
import org.coopmc.channel.Sphere;
import org.coopmc.channel.Timing;
import org.coopmc.channel.Transmitter;
import org.coopmc.channel.Vector3;

/**
 * A scenario for the modules below the real file reader: the same keys and defaults, but only tidy
 * spellings, and no validation.
 *
 * @param json the scenario as a tree
 */
public record TestScenario(JsonNode json) {
  private static final Map<String, Double> UNITS =
      Map.of("um", 1e-6, "um/s", 1e-6, "ms", 1e-3, "us", 1e-6, "1/s", 1.0, "m^2/s", 1.0);

  /** Returns the paper's link with relays at the given places, each (x, y, z) in micrometres. */
  public static TestScenario relaysAt(double[]... places) {
    ObjectNode root = JsonNodeFactory.instance.objectNode();
    ArrayNode positions = root.putObject("relays").putArray("positions");
    for (double[] p : places) {
      positions.add("(" + p[0] + ", " + p[1] + ", " + p[2] + ") um");
    }
    return new TestScenario(root);
  }

  /** Returns the paper's three-relay link. */
  public static TestScenario threeRelays() {
    return relaysAt(
        new double[] {2, 0.6, 0}, new double[] {2, -0.3, 0.5196}, new double[] {2, -0.3, -0.5196});
  }

  /** Returns equal relays, evenly spaced on the paper's ring. */
  public static TestScenario ring(int relays) {
    return relaysAt(
        IntStream.range(0, relays)
            .mapToDouble(k -> 2 * Math.PI * k / relays)
            .mapToObj(angle -> new double[] {2, 0.6 * Math.cos(angle), 0.6 * Math.sin(angle)})
            .toArray(double[][]::new));
  }

  /** Returns this scenario with a key set, as in {@code with("fusion.step", "6 us")}. */
  public TestScenario with(String key, Object value) {
    JsonNode copy = json.deepCopy();
    int dot = key.indexOf('.');
    copy.withObjectProperty(key.substring(0, dot)).put(key.substring(dot + 1), value.toString());
    return new TestScenario(copy);
  }

  /** Returns the geometry and timing. */
  public Link link() {
    double diffusion = number("/medium/diffusion", 5e-9);
    double report = number("/timing/report", 3e-4);
    int samples = (int) number("/fusion/samples", 10);
    List<Relay> relays =
        IntStream.range(0, relays())
            .mapToObj(
                k ->
                    new Relay(
                        new Sphere(
                            vector("/relays/positions/" + k, Vector3.ZERO),
                            ofRelay("radius", k, 2e-7)),
                        ofRelay("diffusion", k, diffusion),
                        ofRelay("noise", k, 0)))
            .toList();
    return new Link(
        new Medium(
            diffusion, vector("/medium/flow", Vector3.ZERO), number("/medium/degradation", 0)),
        new Timing(
            number("/timing/transmit", 1e-3),
            new Sampling((int) number("/relays/samples", 5), number("/relays/step", 1e-4)),
            report,
            new Sampling(samples, number("/fusion/step", report / samples))),
        new Transmitter(
            vector("/transmitter/position", Vector3.ZERO),
            (long) number("/transmitter/molecules", 10_000),
            number("/transmitter/p1", 0.5),
            (int) number("/transmitter/symbols", 20)),
        relays,
        new FusionCentre(
            new Sphere(
                vector("/fusion/position", new Vector3(2e-6, 0, 0)),
                number("/fusion/radius", 2e-7)),
            number("/fusion/noise", 0)));
  }

  /** Returns the taps. */
  public Channel channel() {
    return Channel.of(link());
  }

  /** Returns the number of relays. */
  public int relays() {
    return json.at("/relays/positions").size();
  }

  /** Returns each relay's threshold; 7 unless set. */
  public long[] relayThresholds() {
    return IntStream.range(0, relays()).mapToLong(k -> (long) ofRelay("threshold", k, 7)).toArray();
  }

  /** Returns each relay's molecules. */
  public long[] allocation() {
    double share = Math.floor(number("/relays/budget", 2000) / relays() + 0.5);
    return IntStream.range(0, relays())
        .mapToLong(k -> (long) ofRelay("allocation", k, share))
        .toArray();
  }

  /** Returns the fusion threshold; 10 unless set. */
  public long fusionThreshold() {
    return (long) number("/fusion/threshold", 10);
  }

  private double ofRelay(String key, int relay, double otherwise) {
    String path = "/relays/" + key;
    return number(json.at(path).isArray() ? path + "/" + relay : path, otherwise);
  }

  private double number(String path, double otherwise) {
    if (json.at(path).isMissingNode()) {
      return otherwise;
    }
    String[] words = json.at(path).asText().split(" ", -1);
    return Double.parseDouble(words[0]) * (words.length > 1 ? unit(words[1]) : 1);
  }

  private Vector3 vector(String path, Vector3 otherwise) {
    if (json.at(path).isMissingNode()) {
      return otherwise;
    }
    String[] parts = json.at(path).asText().substring(1).split(", |\\) ", -1);
    double[] v =
        Arrays.stream(parts, 0, 3)
            .mapToDouble(p -> Double.parseDouble(p) * unit(parts[3]))
            .toArray();
    return new Vector3(v[0], v[1], v[2]);
  }

  private static double unit(String name) {
    return Objects.requireNonNull(UNITS.get(name), name);
  }
}
