package org.coopmc.simulation;

/**
 * How a run's frames are cut into batches. Batch n holds n + 1 frames, up to a cap: so a slow
 * engine reports early and stops close to its target, while a fast one soon outweighs the
 * scheduling.
 *
 * <p>Stored runs resume by these sizes, so they must not change.
 */
final class BatchSizes {
  private static final int MAX_FRAMES = 256;
  private static final int MAX_SYMBOLS = 5120;

  private final long cap;

  BatchSizes(int symbols) {
    cap = Math.max(1, Math.min(MAX_FRAMES, MAX_SYMBOLS / symbols));
  }

  /** Returns the number of frames before a batch. */
  long firstFrame(long batch) {
    long growing = Math.min(batch, cap);
    return growing * (growing + 1) / 2 + (batch - growing) * cap;
  }

  /** Tells whether so many frames fill whole batches. */
  boolean isBoundary(long frames) {
    return firstFrame(batchOf(frames)) == frames;
  }

  /** Returns the batch that holds a frame. */
  long batchOf(long frame) {
    if (frame >= firstFrame(cap)) {
      return cap + (frame - firstFrame(cap)) / cap;
    }
    long batch = 0;
    while (firstFrame(batch + 1) <= frame) {
      batch++;
    }
    return batch;
  }
}
