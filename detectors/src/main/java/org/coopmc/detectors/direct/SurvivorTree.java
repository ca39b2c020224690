package org.coopmc.detectors.direct;

import java.util.Arrays;

/**
 * The paths that survive in a trellis, stored so that they share their common past. A node is a one
 * on some path, and its parent is the one before it. A path is known by its last node. Ones that
 * all paths share leave the tree, so its size follows the number of paths, not their length.
 */
final class SurvivorTree {
  /** The path that has only the settled ones. */
  static final int ROOT = 0;

  private final Taps taps;
  private final Interference settled;
  private final boolean[] settledBits;

  /** Nodes are stored after their parents. */
  private int size;

  private int[] parents = new int[64];
  private int[] positions = new int[64];
  private int[] scratch = new int[64];
  private double[] means = new double[64];

  SurvivorTree(Taps taps, int symbols) {
    this.taps = taps;
    settled = new Interference(taps, symbols);
    settledBits = new boolean[symbols];
  }

  /** Leaves one path, which has no ones. */
  void reset() {
    size = 1;
    settled.reset();
    Arrays.fill(settledBits, false);
  }

  /** Returns a path that continues another with a one. */
  int withOne(int path, int symbol) {
    if (size == parents.length) {
      parents = Arrays.copyOf(parents, 2 * size);
      positions = Arrays.copyOf(positions, 2 * size);
      scratch = new int[2 * size];
      means = new double[2 * size];
    }
    parents[size] = path;
    positions[size] = symbol;
    return size++;
  }

  /** Returns the mean of a sample on each path, at one addition for each node. */
  double[] means(int symbol, int sample) {
    double[] tail = taps.byLag(sample);
    means[ROOT] = settled.mean(symbol, sample);
    for (int node = 1; node < size; node++) {
      int lag = symbol - positions[node];
      means[node] = means[parents[node]] + (lag < tail.length ? tail[lag] : 0);
    }
    return means;
  }

  /** Forgets all paths but the first {@code count} given, which are renumbered in place. */
  void retain(int[] paths, int count) {
    // First the scratch holds how many paths pass through a node, and then the node's new number.
    Arrays.fill(scratch, 0, size, 0);
    for (int i = 0; i < count; i++) {
      scratch[paths[i]]++;
    }
    for (int node = size - 1; node > ROOT; node--) {
      scratch[parents[node]] += scratch[node];
    }
    scratch[ROOT] = ROOT;
    int kept = 1;
    for (int node = 1; node < size; node++) {
      if (scratch[node] == count) {
        settled.addOne(positions[node]);
        settledBits[positions[node]] = true;
        scratch[node] = ROOT;
      } else if (scratch[node] > 0) {
        parents[kept] = scratch[parents[node]];
        positions[kept] = positions[node];
        scratch[node] = kept++;
      }
    }
    size = kept;
    for (int i = 0; i < count; i++) {
      paths[i] = scratch[paths[i]];
    }
  }

  /** Writes the first bits of a path. */
  void write(int path, int symbols, boolean[] bits) {
    System.arraycopy(settledBits, 0, bits, 0, symbols);
    for (int node = path; node != ROOT; node = parents[node]) {
      bits[positions[node]] = true;
    }
  }
}
