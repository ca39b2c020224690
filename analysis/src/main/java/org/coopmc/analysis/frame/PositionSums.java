package org.coopmc.analysis.frame;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The errors of one batch of histories, by position in the frame. Mutable while it is filled. */
final class PositionSums {
  /** In longer frames than this, positions are pooled into half as many blocks. */
  static final int SEPARATE_POSITIONS = 256;

  private final int symbols;
  private final ErrorSums[] blocks;

  PositionSums(int symbols) {
    this.symbols = symbols;
    blocks = new ErrorSums[symbols <= SEPARATE_POSITIONS ? symbols : SEPARATE_POSITIONS / 2];
    Arrays.setAll(blocks, block -> new ErrorSums());
  }

  /** Returns the sums of the block that holds a position. */
  ErrorSums at(int position) {
    return blocks[block(position)];
  }

  /** Returns the averages over some batches, which hold so many histories in all. */
  static FrameAverage average(List<PositionSums> batches, double p1, long histories) {
    PositionSums any = batches.get(0);
    List<ErrorEstimate> byBlock =
        IntStream.range(0, any.blocks.length)
            .mapToObj(
                b -> ErrorSums.average(batches.stream().map(batch -> batch.blocks[b]).toList(), p1))
            .toList();
    return new FrameAverage(
        overall(batches, p1),
        IntStream.range(0, any.symbols).mapToObj(j -> byBlock.get(any.block(j))).toList(),
        histories,
        batches.size() > 1,
        byBlock.size() < any.symbols);
  }

  /** Returns the average over all positions alone. */
  static ErrorEstimate overall(List<PositionSums> batches, double p1) {
    return ErrorSums.average(batches.stream().map(PositionSums::total).toList(), p1);
  }

  private ErrorSums total() {
    ErrorSums total = new ErrorSums();
    Arrays.stream(blocks).forEach(total::add);
    return total;
  }

  private int block(int position) {
    return position * blocks.length / symbols;
  }
}
