package org.coopmc.optimization.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;

/**
 * Draws trial points by scatter search (Glover, 1998). A small reference set holds good points that
 * lie apart. Each generation combines every pair of them, and adds a stratified sample of the whole
 * box so that the search never closes in for good. A generation is scored as one batch, so threads
 * cannot change the sequence.
 */
final class ScatterSearch {
  private static final int REFERENCE_SET = 8;
  private static final int FIRST_SAMPLE = 100;
  private static final int LATER_SAMPLES = 22;

  /** The least distance between reference points, as a share of the box's side. */
  private static final double SPACING = 0.05;

  private final SearchBox box;
  private final int dimension;
  private final SplittableRandom random;

  ScatterSearch(SearchBox box, int dimension, long seed) {
    this.box = box;
    this.dimension = dimension;
    random = new SplittableRandom(seed);
  }

  /** Returns so many trials in the order drawn, given the means to score a batch. */
  List<TrialPoint> draw(int count, Function<List<double[]>, List<TrialPoint>> score) {
    List<TrialPoint> trials = new ArrayList<>();
    List<TrialPoint> reference = List.of();
    while (trials.size() < count) {
      List<double[]> batch = combinations(reference);
      batch.addAll(
          latinHypercube(trials.isEmpty() ? Math.min(FIRST_SAMPLE, count / 5 + 1) : LATER_SAMPLES));
      List<TrialPoint> scored =
          score.apply(batch.subList(0, Math.min(batch.size(), count - trials.size())));
      trials.addAll(scored);
      reference = select(reference, scored);
    }
    return trials;
  }

  private List<TrialPoint> select(List<TrialPoint> reference, List<TrialPoint> newcomers) {
    List<TrialPoint> candidates = new ArrayList<>(reference);
    candidates.addAll(newcomers);
    candidates.sort(TrialPoint.BEST_FIRST);
    List<TrialPoint> chosen = new ArrayList<>();
    for (int i = 0; i < candidates.size() && chosen.size() < REFERENCE_SET; i++) {
      TrialPoint candidate = candidates.get(i);
      boolean apart = true;
      for (TrialPoint member : chosen) {
        apart &= box.distance(member.x, candidate.x) > SPACING;
      }
      if (apart) {
        chosen.add(candidate);
      }
    }
    return chosen;
  }

  private List<double[]> combinations(List<TrialPoint> bestFirst) {
    List<double[]> points = new ArrayList<>();
    for (int a = 0; a < bestFirst.size(); a++) {
      for (int b = a + 1; b < bestFirst.size(); b++) {
        points.add(combine(bestFirst.get(a).x, bestFirst.get(b).x));
      }
    }
    return points;
  }

  /**
   * Returns a point near the better of two, or one that mixes their coordinates, or the better with
   * one coordinate drawn afresh.
   */
  private double[] combine(double[] better, double[] worse) {
    double[] point = better.clone();
    switch (random.nextInt(3)) {
      case 0 ->
          Arrays.setAll(
              point, i -> better[i] + (random.nextDouble() - 0.5) * (worse[i] - better[i]));
      case 1 -> Arrays.setAll(point, i -> random.nextBoolean() ? better[i] : worse[i]);
      default -> {
        int variable = random.nextInt(dimension);
        point[variable] = box.at(variable, random.nextDouble());
      }
    }
    return point;
  }

  private List<double[]> latinHypercube(int count) {
    double[][] points = new double[count][dimension];
    for (int i = 0; i < dimension; i++) {
      for (int stratum = 0; stratum < count; stratum++) {
        int other = random.nextInt(stratum + 1);
        points[stratum][i] = points[other][i];
        points[other][i] = box.at(i, (stratum + random.nextDouble()) / count);
      }
    }
    return List.of(points);
  }
}
