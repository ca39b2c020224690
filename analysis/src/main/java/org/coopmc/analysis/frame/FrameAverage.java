package org.coopmc.analysis.frame;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.coopmc.analysis.history.AllHistories;
import org.coopmc.analysis.history.GivenBits;
import org.coopmc.analysis.history.HistoryProposal;
import org.coopmc.analysis.history.SampledHistories;
import org.coopmc.analysis.symbol.Accuracy;
import org.coopmc.analysis.symbol.SymbolErrors;
import org.coopmc.analysis.symbol.SymbolModel;
import org.coopmc.analysis.symbol.Workload;
import org.coopmc.channel.Channel;
import org.coopmc.detectors.DecisionRule;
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
public record FrameAverage(
    ErrorEstimate average,
    List<ErrorEstimate> byPosition,
    long histories,
    boolean sampled,
    boolean pooled) {
  /** So many histories are always summed, since sampling would take no fewer. */
  public static final int FEW_HISTORIES = 4500;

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

  /** Returns the errors of the symbol after given bits, which every relay decided correctly. */
  public static ErrorEstimate afterBits(SymbolModel link, boolean[] bits) {
    Channel channel = link.channel();
    SymbolModel model = exactModel(link, 1);
    GivenBits history = new GivenBits(bits).within(channel);
    Workload.check(model, 1);
    SymbolErrors errors = model.errors(history.symbols());
    history.replay(errors.past());
    errors.evaluate();
    ErrorSums sums = new ErrorSums();
    sums.add(errors, 1, 1);
    return ErrorSums.average(List.of(sums), channel.p1());
  }

  /** Returns the errors of a frame. */
  public static FrameAverage of(SymbolModel model, SamplingOptions options) {
    Channel channel = model.channel();
    double count = AllHistories.count(channel, model.detector().relaying());
    SymbolModel exact = exactModel(model, count);
    if (count <= FEW_HISTORIES
        || (count <= MANY_HISTORIES && count * Workload.steps(exact) <= SUMMING_STEPS)) {
      Workload.check(exact, count);
      return sum(exact, (long) count, options.progress());
    }
    boolean followsPrior = model.design().rule() == DecisionRule.MAP || channel.p1() == 0.5;
    Accuracy accuracy = Accuracy.within(options.precision(), followsPrior);
    return sample(model.with(accuracy), options);
  }

  /**
   * Every mass down to underflow is kept while that is cheap, as it can be only for Poisson counts.
   */
  private static SymbolModel exactModel(SymbolModel model, double histories) {
    SymbolModel full = model.with(Accuracy.FULL);
    return model.laws().isPoisson() && histories * Workload.steps(full) <= SUMMING_STEPS / 4
        ? full
        : model.with(Accuracy.CLOSE);
  }

  private static FrameAverage sum(SymbolModel model, long count, DoubleConsumer progress) {
    long[] summed = {0};
    int symbols = model.channel().symbols();
    SymbolErrors errors = model.errors(symbols);
    ErrorSums[] sums = emptySums(symbols);
    new AllHistories(model.channel())
        .forEach(
            errors.past(),
            (group, weight) -> {
              errors.evaluate();
              sums[errors.past().length()].add(errors, weight, weight);
              progress.accept((double) ++summed[0] / (double) count);
            });
    return gather(List.<ErrorSums[]>of(sums), model.channel(), count);
  }

  /** Samples in rounds of batches. After each round the proposal adapts and the batches grow. */
  static FrameAverage sample(SymbolModel model, SamplingOptions options) {
    Channel channel = model.channel();
    int unit = Math.min(channel.symbols(), SEPARATE_POSITIONS);
    Workload.check(model, LEAST_BATCHES * (double) batchSize(0, unit));
    double cap = Math.min(CAP, CAP_STEPS / (Workload.steps(model) + Workload.stepsToDraw(model)));
    Function<long[], SymbolErrors> source = model.prepare(channel.symbols());
    long[] threshold = {model.design().fusionThreshold()};
    SplittableRandom seeds = new SplittableRandom(options.seed());
    HistoryProposal proposal = new HistoryProposal(channel);
    List<ErrorSums[]> sums = new ArrayList<>();
    long histories = 0;
    while (true) {
      int size = batchSize(histories, unit);
      SampledHistories[] round = new SampledHistories[ROUND];
      for (int i = 0; i < ROUND; i++) {
        round[i] = new SampledHistories(proposal, channel.symbols(), 1, size, seeds.nextLong());
      }
      double[] scales = errorScales(model, sums);
      List<Batch> batches =
          Workers.upTo(options.threads())
              .map(
                  ROUND,
                  i ->
                      Batch.of(round[i], source.apply(threshold), channel.symbols(), size, scales));
      batches.forEach(batch -> sums.add(batch.byBlock));
      histories += (long) ROUND * size;
      ErrorEstimate average = overall(sums, channel.p1());
      boolean enough = options.isMetBy(average) || histories >= cap;
      if (sums.size() >= LEAST_BATCHES && enough) {
        return gather(sums, channel, histories);
      }
      options
          .progress()
          .accept(
              Math.min(
                  (double) sums.size() / LEAST_BATCHES,
                  enough ? 1 : shareDone(average, options, histories / cap)));
      proposal =
          proposal.adapted(
              total(batches, batch -> batch.bitCredits),
              total(batches, batch -> batch.decisionCredits));
    }
  }

  /**
   * Returns each block's error so far, beside which later histories need only be accurate. It is 0
   * at first, and for Poisson counts, whose small masses are cheap.
   */
  private static double[] errorScales(SymbolModel model, List<ErrorSums[]> batches) {
    double[] scales = new double[blocks(model.channel().symbols())];
    if (!batches.isEmpty() && !model.laws().isPoisson()) {
      Arrays.setAll(scales, block -> ofBlock(batches, block, model.channel().p1()).error());
    }
    return scales;
  }

  private static ErrorEstimate ofBlock(List<ErrorSums[]> batches, int block, double p1) {
    return ErrorSums.average(batches.stream().map(byBlock -> byBlock[block]).toList(), p1);
  }

  /** The histories needed grow as the inverse square of the standard error, up to the cap. */
  private static double shareDone(ErrorEstimate average, SamplingOptions options, double ofCap) {
    return Math.max(
        ofCap, Math.pow(options.precision() * average.error() / average.standardError(), 2));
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

  private static ErrorSums[] emptySums(int count) {
    return IntStream.range(0, count).mapToObj(i -> new ErrorSums()).toArray(ErrorSums[]::new);
  }

  private static double[] total(List<Batch> batches, Function<Batch, double[]> credits) {
    double[] sum = new double[credits.apply(batches.get(0)).length];
    for (Batch batch : batches) {
      Arrays.setAll(sum, law -> sum[law] + credits.apply(batch)[law]);
    }
    return sum;
  }

  private static ErrorEstimate overall(List<ErrorSums[]> batches, double p1) {
    List<ErrorSums> totals = new ArrayList<>();
    for (ErrorSums[] byBlock : batches) {
      ErrorSums total = new ErrorSums();
      Arrays.stream(byBlock).forEach(total::add);
      totals.add(total);
    }
    return ErrorSums.average(totals, p1);
  }

  private static FrameAverage gather(List<ErrorSums[]> batches, Channel channel, long histories) {
    int symbols = channel.symbols();
    List<ErrorEstimate> byBlock =
        IntStream.range(0, blocks(symbols))
            .mapToObj(block -> ofBlock(batches, block, channel.p1()))
            .toList();
    return new FrameAverage(
        overall(batches, channel.p1()),
        IntStream.range(0, symbols).mapToObj(j -> byBlock.get(block(j, symbols))).toList(),
        histories,
        batches.size() > 1,
        byBlock.size() < symbols);
  }

  /** The sums over one sampled batch, and the error credited to each law of its proposal. */
  private static final class Batch {
    final ErrorSums[] byBlock;
    final double[] bitCredits;
    final double[] decisionCredits;

    private Batch(int symbols, SampledHistories.Walk walk) {
      byBlock = emptySums(blocks(symbols));
      bitCredits = new double[walk.bits.laws()];
      decisionCredits = new double[walk.decisions.laws()];
    }

    static Batch of(
        SampledHistories histories, SymbolErrors errors, int symbols, int size, double[] scales) {
      SampledHistories.Walk walk = histories.new Walk(errors.past());
      Batch batch = new Batch(symbols, walk);
      walk.run(
          (group, weight) -> {
            int block = block(errors.past().length(), symbols);
            errors.setErrorScale(scales[block]);
            errors.evaluate();
            batch.byBlock[block].add(errors, weight * size, 1);
            walk.bits.credit(weight * errors.error(0), batch.bitCredits);
            walk.decisions.credit(weight * errors.error(0), batch.decisionCredits);
          });
      return batch;
    }
  }
}
