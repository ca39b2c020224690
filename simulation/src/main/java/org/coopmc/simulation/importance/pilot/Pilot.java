package org.coopmc.simulation.importance.pilot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.coopmc.numerics.Logs;
import org.coopmc.numerics.Workers;
import org.coopmc.simulation.importance.Component;
import org.coopmc.simulation.importance.Mixture;
import org.coopmc.simulation.importance.TiltableLink;
import org.coopmc.simulation.importance.hops.CellLaw;

/**
 * Fits a trial's mixture. A {@link FailureSearch} for each bit value gives a first fit, from
 * sketches. Frames drawn in full from that fit then give a second, which mends what sketches get
 * wrong. A third is to the frames with the largest weights, which show the ways to fail that the
 * others draw too seldom. The mixture holds all three.
 */
public final class Pilot {
  /** With a first error in more than this share of frames, tilts cost more than they save. */
  private static final double COMMON = 0.02;

  /** Successive records of a search's population are alike, so each counts as this much. */
  private static final double INDEPENDENCE = 0.3;

  /** The share of the first fit that comes from the scouts of a search. */
  private static final double SCOUTED = 0.5;

  /** The least share of each bit value, whose chance is known only roughly. */
  private static final double LEAST_SHARE = 0.08;

  /** Full frames are drawn in at most so many rounds, each of some batches of some frames. */
  private static final int ROUNDS = 8;

  private static final int BATCHES = 8;
  private static final int FRAMES = 250;

  /**
   * The rounds end early once a round's scores are as good as equal ones in this share of frames.
   */
  private static final double GOOD = 0.025;

  /** Weights are flattened until this share of them is effective, or a few would be the fit. */
  private static final double EFFECTIVE = 0.12;

  private static final int FEWEST_FAILURES = 50;

  /**
   * So many of a round's failures, those of the largest weights, show what the mixture neglects.
   */
  private static final int HEAVIEST = 40;

  /** The share of the fit to those, where the other two fits have 1 each. */
  private static final double NEGLECTED = 1;

  private final TiltableLink link;
  private final List<DepthTable> tables = new ArrayList<>();
  private final ComponentFit fit;
  private final IntFunction<UniformRandomProvider> streams;
  private final Workers workers;

  /**
   * Creates a pilot.
   *
   * @param streams opens a random stream for each number from 0
   */
  public Pilot(TiltableLink link, IntFunction<UniformRandomProvider> streams, Workers workers) {
    this.link = link;
    this.streams = streams;
    this.workers = workers;
    for (int hop = 0; hop < link.hops().size(); hop++) {
      for (CellLaw law : link.hops().get(hop).laws()) {
        tables.add(new DepthTable(law, link.threshold(hop, law.cell().receiver())));
      }
    }
    fit = new ComponentFit(link, tables);
  }

  /**
   * Returns the mixture, or nothing if errors are common or none can be found.
   *
   * @param progress takes a guess at the share of the work that is behind
   */
  public Optional<Mixture> run(DoubleConsumer progress) {
    List<FailureSearch.Findings> found =
        workers.map(2, bit -> new FailureSearch(link, tables, bit == 1, streams.apply(bit)).run());
    double logChance = Logs.add(found.get(0).logChance(), found.get(1).logChance());
    if (logChance == Double.NEGATIVE_INFINITY) {
      return Optional.empty();
    }
    UniformRandomProvider random = streams.apply(2);
    List<Component> sketched = new ArrayList<>();
    for (FailureSearch.Findings findings : found) {
      if (!findings.typical().isEmpty()) {
        List<Component> typical = fit.fit(discounted(findings.typical()), 1 - SCOUTED, random);
        // Sketches know nothing of stray molecules, which may make these failures far likelier.
        double share =
            LEAST_SHARE
                + (typical.get(0).drawsStrays(link)
                    ? 1
                    : Math.exp(findings.logChance() - logChance));
        typical.forEach(way -> sketched.add(way.withShare(way.share() * share)));
        for (List<Failure> party : findings.scouted()) {
          sketched.addAll(fitEachBit(discounted(party), SCOUTED / 2 * share, random));
        }
      }
    }
    Mixture mixture = new Mixture(link, sketched);
    // Where bursts matter, sketches can overstate the chance many times, so real frames must agree.
    if (isCommon(Math.exp(logChance)) && isCommon(roughRate(mixture, random))) {
      return Optional.empty();
    }
    List<Failure> failures = new ArrayList<>();
    List<Failure> neglected = new ArrayList<>();
    // Where there are many ways to fail, a minor one takes several rounds to earn its share.
    int fewestRounds = link.variety() > 1 ? 5 : 2;
    for (int round = 0; round < ROUNDS; round++) {
      // The number of rounds is not known in advance.
      progress.accept((round + 1.0) / (round + 1 + fewestRounds));
      List<Failure> latest = drawFailures(mixture, 3 + round * BATCHES);
      failures.addAll(latest);
      List<Component> both = new ArrayList<>(sketched);
      both.addAll(refit(failures, random));
      neglected.addAll(heaviest(latest));
      both.addAll(fitEachBit(neglected, NEGLECTED, random));
      mixture = new Mixture(link, both);
      if (round + 1 >= fewestRounds
          && Weights.effective(flattened(latest, 1)) > GOOD * BATCHES * FRAMES) {
        break;
      }
    }
    return Optional.of(mixture);
  }

  private boolean isCommon(double errorRate) {
    return errorRate * link.channel().symbols() > COMMON;
  }

  private double roughRate(Mixture mixture, UniformRandomProvider random) {
    return drawFailures(mixture, random).stream().mapToDouble(Failure::weight).sum() / FRAMES;
  }

  private static List<Failure> discounted(List<Failure> failures) {
    return failures.stream().map(failure -> failure.withWeight(INDEPENDENCE)).toList();
  }

  private List<Failure> drawFailures(Mixture mixture, int firstStream) {
    return workers
        .map(BATCHES, batch -> drawFailures(mixture, streams.apply(firstStream + batch)))
        .stream()
        .flatMap(List::stream)
        .toList();
  }

  private List<Failure> drawFailures(Mixture mixture, UniformRandomProvider random) {
    List<Failure> failures = new ArrayList<>();
    mixture.draw(
        FRAMES,
        random,
        (number, frame) -> {
          double score = frame.score();
          if (score > 0) {
            failures.add(Failure.of(frame, score, link, tables));
          }
        });
    return failures;
  }

  /** Returns components whose shares add up to 1, or none if the failures are too few. */
  private List<Component> refit(List<Failure> failures, UniformRandomProvider random) {
    if (failures.size() < FEWEST_FAILURES) {
      return List.of();
    }
    double power = 1;
    while (Weights.effective(flattened(failures, power)) < EFFECTIVE * failures.size()) {
      power *= 0.9;
    }
    double[] weights = flattened(failures, power);
    double total = Arrays.stream(weights).sum();
    double effective = Weights.effective(weights);
    return fitEachBit(
        IntStream.range(0, weights.length)
            .filter(i -> weights[i] > 0)
            .mapToObj(i -> failures.get(i).withWeight(weights[i] / total * effective))
            .toList(),
        1,
        random);
  }

  /** Fits misses and false alarms apart, and divides a share between them by their weights. */
  private List<Component> fitEachBit(
      List<Failure> failures, double share, UniformRandomProvider random) {
    double total = failures.stream().mapToDouble(Failure::weight).sum();
    List<Component> components = new ArrayList<>();
    for (int bit : new int[] {0, 1}) {
      List<Failure> own = failures.stream().filter(failure -> failure.bit() == bit).toList();
      double weight = own.stream().mapToDouble(Failure::weight).sum();
      if (weight > 1) {
        components.addAll(fit.fit(own, share * weight / total, random));
      }
    }
    return components;
  }

  /** Returns the failures that give most of the variance, weighed by their parts of it. */
  private static List<Failure> heaviest(List<Failure> failures) {
    List<Failure> heaviest =
        failures.stream()
            .sorted(Comparator.comparingDouble(Failure::weight).reversed())
            .limit(HEAVIEST)
            .toList();
    double[] squares = flattened(heaviest, 2);
    double scale = squares.length / Arrays.stream(squares).sum();
    // The cap keeps one failure from passing for a whole kind.
    return IntStream.range(0, squares.length)
        .mapToObj(i -> heaviest.get(i).withWeight(Math.min(scale * squares[i], HEAVIEST / 4.0)))
        .toList();
  }

  /** Returns the failures' weights over the largest, raised to a power. */
  private static double[] flattened(List<Failure> failures, double power) {
    double largest = failures.stream().mapToDouble(Failure::weight).max().orElse(1);
    return failures.stream().mapToDouble(f -> Math.pow(f.weight() / largest, power)).toArray();
  }
}
