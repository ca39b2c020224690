package org.coopmc.analysis.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import org.coopmc.channel.Channel;
import org.coopmc.detectors.Criterion;
import org.coopmc.detectors.Design;
import org.coopmc.detectors.Detector;
import org.coopmc.detectors.MoleculeTypes;
import org.coopmc.detectors.internal.Evidence;

/**
 * Finds the common relay threshold and the fusion threshold with the least error.
 *
 * <p>Where histories must be sampled it is a race. Every candidate is rated on the same few
 * histories. Those that are clearly behind the leader drop out, and the search is repeated around
 * the rest on four times as many, until none can be ahead by enough to matter.
 */
final class ThresholdSearch {
  /** The points in the first grid of an axis on which each costs a pass of its own. */
  static final int GRID = 20;

  /** The points where one pair of mass functions rates them all. */
  private static final int SHARED_GRID = 512;

  /** A threshold that no history reaches more often than this is as good as infinite. */
  private static final double HARDLY_EVER = 1e-3;

  private static final int GROUPS = 8;
  private static final int FIRST_GROUP_SIZE = 16;
  private static final int LAST_GROUP_SIZE = 4096;

  /** How many standard errors, of a difference in {@link #GROUPS} groups, settle an order. */
  private static final double CLEARLY = 3;

  /** No stage after the second starts if it would take more steps than this. */
  private static final double STAGE_STEPS = 2e9;

  private final SymbolModel model;
  private final boolean relayFree;
  private final boolean fusionFree;
  private final Effort effort;
  private Axis relayAxis;
  private Axis fusionAxis;

  /** The first hop does not depend on the thresholds, so amplifying relays prepare just once. */
  private final Function<long[], SymbolErrors> unchanged;

  ThresholdSearch(SymbolModel model, boolean relayFree, boolean fusionFree, Effort effort) {
    this.model = model;
    this.relayFree = relayFree;
    this.fusionFree = fusionFree;
    this.effort = effort;
    relayAxis = relayFree ? relayAxis(model.channel()) : Axis.fixed(0);
    fusionAxis = fusionFree ? fusionAxis(model) : Axis.fixed(model.design().fusionThreshold());
    unchanged = model.prepare();
  }

  /** Returns the best design on histories that are not a sample. */
  Design on(Histories histories) {
    return design(new Stage(histories).leader);
  }

  /** Returns the best design for the frame average. */
  Design onSamples() {
    Channel channel = model.channel();
    Proposal proposal = new Proposal(channel);
    SplittableRandom seeds = new SplittableRandom(effort.seed()).split();
    double steps = Workload.steps(model) + Workload.stepsToDraw(model);
    for (int size = FIRST_GROUP_SIZE; ; size *= 4) {
      Stage stage =
          new Stage(
              new SampledHistories(proposal, channel.symbols(), GROUPS, size, seeds.nextLong()));
      // A small sample can miss what separates two candidates, and then shows no scatter either.
      double margin = 2 / Math.sqrt(GROUPS * size);
      List<Candidate> rivals = stage.rivals(margin);
      boolean settled =
          rivals.stream().allMatch(rival -> rival.mayGain(stage.leader) <= effort.precision() / 2);
      stage.narrowTo(rivals);
      long passes = Math.min(relayAxis.high() - relayAxis.low() + 1, GRID);
      boolean last = size >= LAST_GROUP_SIZE || 4.0 * GROUPS * size * passes * steps > STAGE_STEPS;
      if (size > FIRST_GROUP_SIZE && (settled || last)) {
        return design(stage.leader);
      }
    }
  }

  private Design design(Candidate candidate) {
    return withRelays(candidate.relay).withFusionThreshold(candidate.fusion);
  }

  private Design withRelays(long threshold) {
    return relayFree ? model.design().withRelayThreshold(threshold) : model.design();
  }

  private static Axis relayAxis(Channel channel) {
    double high = 1;
    List<Double> crossings = new ArrayList<>();
    for (int k = 0; k < channel.relays(); k++) {
      CountRange range = CountRange.atRelay(channel, k);
      high = Math.max(high, range.reach(HARDLY_EVER));
      crossings.add(crossing(range, channel.relayNoise(k), channel.relayTaps(k)[0]));
    }
    return new Axis(1, (long) high, GRID, hints(crossings));
  }

  private static Axis fusionAxis(SymbolModel model) {
    Detector detector = model.detector();
    if (detector.moleculeTypes() == MoleculeTypes.ONE) {
      long high = (long) model.totalRange().reach(HARDLY_EVER);
      return new Axis(1, high, sharesWork(detector) ? SHARED_GRID : GRID, Set.of());
    }
    Channel channel = model.channel();
    double high = 1;
    List<Double> crossings = new ArrayList<>();
    for (int k = 0; k < channel.relays(); k++) {
      CountRange range = CountRange.ofReport(channel, model.design(), k);
      double signal = (double) model.design().allocation()[k] * channel.fusionTaps(k)[0];
      high = Math.max(high, range.reach(HARDLY_EVER));
      crossings.add(crossing(range, channel.fusionNoise(), signal));
    }
    return new Axis(1, (long) high, GRID, hints(crossings));
  }

  private static boolean sharesWork(Detector detector) {
    return detector.moleculeTypes() == MoleculeTypes.ONE
        && detector.criterion() == Criterion.THRESHOLD;
  }

  /** Returns the threshold that suits one count by itself, at half its greatest interference. */
  private static double crossing(CountRange range, double noise, double signal) {
    double background = Math.max(noise, (noise + range.peak() - signal) / 2);
    return signal > 0 ? Evidence.crossing(background, signal, 0) : 0;
  }

  /** Thins out thresholds that are within a tenth of one another. */
  private static Set<Long> hints(List<Double> thresholds) {
    Set<Long> hints = new HashSet<>();
    double last = 0;
    for (double threshold : thresholds.stream().sorted().toList()) {
      if (threshold > 1.1 * last) {
        hints.add((long) Math.ceil(threshold));
        last = threshold;
      }
    }
    return hints;
  }

  /** A pair of thresholds, and its error in each group of histories. */
  private static final class Candidate {
    final long relay;
    final long fusion;
    final double error;
    private final double[] byGroup;

    Candidate(long relay, long fusion, double[] byGroup) {
      this.relay = relay;
      this.fusion = fusion;
      this.byGroup = byGroup;
      double sum = 0;
      for (double inGroup : byGroup) {
        sum += inGroup;
      }
      error = sum < Estimate.SMALLEST ? 0 : sum / byGroup.length;
    }

    /** Returns the most by which this may truly be ahead, as a share of the leader's error. */
    double mayGain(Candidate leader) {
      if (leader.error == 0) {
        return error == 0 ? 0 : Double.NEGATIVE_INFINITY;
      }
      // Ratios within each group: the luck of a group, which all candidates share, cancels.
      double[] gains = new double[byGroup.length];
      Arrays.setAll(gains, g -> (leader.byGroup[g] - byGroup[g]) / Math.max(error, leader.error));
      double mean = Arrays.stream(gains).sum() / gains.length;
      double squares = Arrays.stream(gains).map(gain -> (gain - mean) * (gain - mean)).sum();
      double gain = mean + CLEARLY * Math.sqrt(squares / (gains.length * (gains.length - 1)));
      return error > HOPELESS * leader.error ? Math.min(gain, -1) : gain;
    }
  }

  /** A candidate with so many times the leader's error is out, however much the groups scatter. */
  private static final double HOPELESS = 30;

  /** One search of both axes, on one set of histories. */
  private final class Stage {
    final Candidate leader;

    private final Histories histories;
    private final NavigableMap<Long, NavigableMap<Long, Candidate>> rows = new TreeMap<>();

    Stage(Histories histories) {
      this.histories = histories;
      long relay = Axis.best(relayAxis.explore(this::leastErrors));
      leader = bestOf(Objects.requireNonNull(rows.get(relay)));
    }

    private double[] leastErrors(long[] relayThresholds) {
      List<NavigableMap<Long, Candidate>> found =
          Workers.map(effort.threads(), relayThresholds.length, i -> row(relayThresholds[i]));
      for (int i = 0; i < relayThresholds.length; i++) {
        rows.put(relayThresholds[i], found.get(i));
      }
      return found.stream().mapToDouble(row -> bestOf(row).error).toArray();
    }

    private NavigableMap<Long, Candidate> row(long relay) {
      Function<long[], SymbolErrors> source =
          relayFree ? model.with(withRelays(relay)).prepare() : unchanged;
      NavigableMap<Long, Candidate> row = new TreeMap<>();
      fusionAxis.explore(
          thresholds -> {
            double[][] byGroup = histories.average(source.apply(thresholds));
            double[] errors = new double[thresholds.length];
            for (int i = 0; i < thresholds.length; i++) {
              Candidate candidate = new Candidate(relay, thresholds[i], byGroup[i]);
              row.put(thresholds[i], candidate);
              errors[i] = candidate.error;
            }
            return errors;
          });
      return row;
    }

    private static Candidate bestOf(NavigableMap<Long, Candidate> row) {
      NavigableMap<Long, Double> errors = new TreeMap<>();
      row.forEach((fusion, candidate) -> errors.put(fusion, candidate.error));
      return Objects.requireNonNull(row.get(Axis.best(errors)));
    }

    /** Returns the candidates that are not clearly behind the leader, which is among them. */
    List<Candidate> rivals(double margin) {
      return rows.values().stream()
          .flatMap(row -> row.values().stream())
          .filter(c -> c.error <= leader.error * (1 + margin) || c.mayGain(leader) >= 0)
          .toList();
    }

    /** Narrows the axes, for the next stage, to the gaps that hold the rivals. */
    void narrowTo(List<Candidate> rivals) {
      NavigableSet<Long> relays = thresholds(rivals, candidate -> candidate.relay);
      relayAxis = relayAxis.around(relays, rows.navigableKeySet(), Set.of(leader.relay));
      if (fusionFree && !sharesWork(model.detector())) {
        NavigableSet<Long> triedByAll = new TreeSet<>(rows.firstEntry().getValue().keySet());
        rows.values().forEach(row -> triedByAll.retainAll(row.keySet()));
        fusionAxis =
            fusionAxis.around(
                thresholds(rivals, candidate -> candidate.fusion),
                triedByAll,
                Collections.singleton(leader.fusion));
      }
    }

    private static NavigableSet<Long> thresholds(
        List<Candidate> candidates, ToLongFunction<Candidate> threshold) {
      NavigableSet<Long> thresholds = new TreeSet<>();
      candidates.forEach(candidate -> thresholds.add(threshold.applyAsLong(candidate)));
      return thresholds;
    }
  }
}
