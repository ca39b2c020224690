package org.coopmc.analysis.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.coopmc.channel.Channel;
import org.coopmc.detectors.DecisionRule;
import org.coopmc.detectors.Design;
import org.coopmc.detectors.Detector;
import org.coopmc.numerics.Workers;

/**
 * The errors of a frame, summed over all histories where they are few, and otherwise sampled.
 *
 * @param average over the positions
 * @param byPosition for each position
 * @param histories how many were summed or sampled
 * @param sampled whether they were sampled
 * @param pooled whether neighbouring positions share one estimate
 */
public record Averages(
    Estimate average, List<Estimate> byPosition, long histories, boolean sampled, boolean pooled) {
  /** So many histories are always summed, since sampling would take no fewer. */
  static final int FEW_HISTORIES = 4500;

  /** Up to so many are summed if that takes at most {@link #SUMMING_STEPS}. */
  private static final int MANY_HISTORIES = 70_000;

  private static final double SUMMING_STEPS = 1e9;

  /** Sampling ends once it has taken so many histories, or so many steps. */
  private static final long CAP = 4_000_000;

  private static final double CAP_STEPS = 4e10;

  private static final int ROUND = 8;
  private static final int LEAST_BATCHES = 32;
  private static final int LEAST_BATCH = 64;

  /** In longer frames than this, positions are pooled into half as many blocks. */
  private static final int SEPARATE_POSITIONS = 256;

  /** Tells whether a detector can be analysed. */
  public static boolean supports(Detector detector) {
    return SymbolModel.supports(detector);
  }

  /** Returns the errors of the symbol after given bits, which every relay decided correctly. */
  public static Estimate afterBits(
      Detector detector, Channel channel, Design design, boolean[] bits) {
    SymbolModel model = exactModel(detector, channel, design, 1);
    GivenBits history = new GivenBits(bits).within(channel);
    Workload.check(model, 1);
    SymbolErrors errors = model.errors(history.symbols());
    history.replay(errors.past());
    errors.evaluate();
    Tally tally = new Tally();
    tally.add(errors, 1, 1);
    return Tally.average(List.of(tally), channel.p1());
  }

  /** Returns the errors of a frame. */
  public static Averages ofFrame(Detector detector, Channel channel, Design design, Effort effort) {
    double count = AllHistories.count(channel, detector.relaying());
    SymbolModel exact = exactModel(detector, channel, design, count);
    if (count <= FEW_HISTORIES
        || (count <= MANY_HISTORIES && count * Workload.steps(exact) <= SUMMING_STEPS)) {
      Workload.check(exact, count);
      return sum(exact, (long) count);
    }
    boolean followsPrior = design.rule() == DecisionRule.MAP || channel.p1() == 0.5;
    Accuracy accuracy = Accuracy.within(effort.precision(), followsPrior);
    return sample(new SymbolModel(detector, channel, design, accuracy), effort);
  }

  private static SymbolModel exactModel(
      Detector detector, Channel channel, Design design, double histories) {
    SymbolModel full = new SymbolModel(detector, channel, design, Accuracy.FULL);
    return histories * Workload.steps(full) <= SUMMING_STEPS / 4
        ? full
        : new SymbolModel(detector, channel, design, Accuracy.CLOSE);
  }

  private static Averages sum(SymbolModel model, long count) {
    int symbols = model.channel().symbols();
    SymbolErrors errors = model.errors(symbols);
    Tally[] tallies = tallies(symbols);
    new AllHistories(model.channel())
        .forEach(
            errors.past(),
            (group, weight) -> {
              errors.evaluate();
              tallies[errors.past().length()].add(errors, weight, weight);
            });
    return gather(List.<Tally[]>of(tallies), model.channel(), count);
  }

  /** Samples in rounds of batches. After each round the proposal adapts and the batches grow. */
  static Averages sample(SymbolModel model, Effort effort) {
    Channel channel = model.channel();
    int unit = Math.min(channel.symbols(), SEPARATE_POSITIONS);
    Workload.check(model, LEAST_BATCHES * (double) batchSize(0, unit));
    double cap = Math.min(CAP, CAP_STEPS / (Workload.steps(model) + Workload.stepsToDraw(model)));
    Function<long[], SymbolErrors> source = model.prepare(channel.symbols());
    long[] threshold = {model.design().fusionThreshold()};
    SplittableRandom seeds = new SplittableRandom(effort.seed());
    Proposal proposal = new Proposal(channel);
    List<Tally[]> tallies = new ArrayList<>();
    long histories = 0;
    while (true) {
      int size = batchSize(histories, unit);
      SampledHistories[] round = new SampledHistories[ROUND];
      for (int i = 0; i < ROUND; i++) {
        round[i] = new SampledHistories(proposal, channel.symbols(), 1, size, seeds.nextLong());
      }
      List<Batch> batches =
          Workers.upTo(effort.threads())
              .map(
                  ROUND, i -> Batch.of(round[i], source.apply(threshold), channel.symbols(), size));
      batches.forEach(batch -> tallies.add(batch.byBlock));
      histories += (long) ROUND * size;
      Estimate average = overall(tallies, channel.p1());
      boolean enough = effort.isMetBy(average) || histories >= cap;
      if (tallies.size() >= LEAST_BATCHES && enough) {
        return gather(tallies, channel, histories);
      }
      proposal =
          proposal.adapted(
              total(batches, batch -> batch.bitCredits),
              total(batches, batch -> batch.decisionCredits));
    }
  }

  /** A batch is whole passes over the positions, and about 1/32 of all the histories before it. */
  private static int batchSize(long histories, int unit) {
    long wanted = Math.max(LEAST_BATCH, histories / LEAST_BATCHES);
    return (int) ((wanted + unit - 1) / unit * unit);
  }

  private static int blocks(int symbols) {
    return symbols <= SEPARATE_POSITIONS ? symbols : SEPARATE_POSITIONS / 2;
  }

  private static int block(int position, int symbols) {
    return position * blocks(symbols) / symbols;
  }

  private static Tally[] tallies(int count) {
    return IntStream.range(0, count).mapToObj(i -> new Tally()).toArray(Tally[]::new);
  }

  private static double[] total(List<Batch> batches, Function<Batch, double[]> credits) {
    double[] sum = new double[credits.apply(batches.get(0)).length];
    for (Batch batch : batches) {
      Arrays.setAll(sum, law -> sum[law] + credits.apply(batch)[law]);
    }
    return sum;
  }

  private static Estimate overall(List<Tally[]> batches, double p1) {
    List<Tally> totals = new ArrayList<>();
    for (Tally[] byBlock : batches) {
      Tally total = new Tally();
      Arrays.stream(byBlock).forEach(total::add);
      totals.add(total);
    }
    return Tally.average(totals, p1);
  }

  private static Averages gather(List<Tally[]> batches, Channel channel, long histories) {
    int symbols = channel.symbols();
    List<Estimate> byBlock =
        IntStream.range(0, blocks(symbols))
            .mapToObj(b -> Tally.average(batches.stream().map(t -> t[b]).toList(), channel.p1()))
            .toList();
    return new Averages(
        overall(batches, channel.p1()),
        IntStream.range(0, symbols).mapToObj(j -> byBlock.get(block(j, symbols))).toList(),
        histories,
        batches.size() > 1,
        byBlock.size() < symbols);
  }

  /** The sums over one sampled batch, and the error credited to each law of its proposal. */
  private static final class Batch {
    final Tally[] byBlock;
    final double[] bitCredits;
    final double[] decisionCredits;

    private Batch(int symbols, SampledHistories.Walk walk) {
      byBlock = tallies(blocks(symbols));
      bitCredits = new double[walk.bits.laws()];
      decisionCredits = new double[walk.decisions.laws()];
    }

    static Batch of(SampledHistories histories, SymbolErrors errors, int symbols, int size) {
      SampledHistories.Walk walk = histories.new Walk(errors.past());
      Batch batch = new Batch(symbols, walk);
      walk.run(
          (group, weight) -> {
            errors.evaluate();
            batch.byBlock[block(errors.past().length(), symbols)].add(errors, weight * size, 1);
            walk.bits.credit(weight * errors.error(0), batch.bitCredits);
            walk.decisions.credit(weight * errors.error(0), batch.decisionCredits);
          });
      return batch;
    }
  }
}
