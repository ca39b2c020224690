package org.coopmc.study.paper;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.stream.LongStream;
import org.coopmc.analysis.Analysis;
import org.coopmc.analysis.Bits;
import org.coopmc.analysis.ErrorProbability;
import org.coopmc.analysis.Threshold;
import org.coopmc.detectors.Design;
import org.coopmc.detectors.Detector;
import org.coopmc.numerics.Interrupts;
import org.coopmc.optimization.design.DesignOptimizer;
import org.coopmc.optimization.design.DesignProblem;
import org.coopmc.study.results.Result;
import org.coopmc.study.scenario.Scenario;
import org.coopmc.study.scenario.Sweep;
import org.coopmc.study.tasks.Monitor;
import org.coopmc.study.tasks.Plan;

/** Analyses a grid of splits of one link's budget, and has both solvers find the best split. */
final class AllocationSearch {
  private static final Bits BITS = new Bits(Splits.BITS);
  private static final int STEPS_FOR_TWO = 100;
  private static final int STEPS_FOR_THREE = 40;

  private final Sweep.Point point;
  private final Scenario scenario;
  private final Detector detector;
  private final Analysis analysis = Analysis.defaults();
  private final Design start;

  /** Takes a link of two or three relays. */
  AllocationSearch(Sweep.Point point, Detector detector) {
    this.point = point;
    this.detector = detector;
    scenario = point.scenario();
    Set<Threshold> free = scenario.autoRelayThreshold() ? Set.of(Threshold.RELAY) : Set.of();
    start =
        analysis
            .chooseThresholdsAfter(detector, scenario.channel(), scenario.design(), free, BITS)
            .design();
  }

  /** Returns the rows of the grid, then GlobalSearch's answer, then exhaustive search's. */
  List<Result> rows(long seed, int threads, DoubleConsumer progress) {
    List<Result> rows = new ArrayList<>();
    List<long[]> grid = grid();
    for (long[] split : grid) {
      Interrupts.check();
      rows.add(analyse(start.withAllocation(split)));
      Monitor.step(progress, 0, 3).accept((double) rows.size() / grid.size());
    }
    DesignOptimizer global = DesignOptimizer.global().withSeed(seed).withThreads(threads);
    rows.add(solve(Splits.GLOBAL, global.withProgress(Monitor.step(progress, 1, 3))));
    DesignOptimizer exhaustive = DesignOptimizer.exhaustive().withThreads(threads);
    rows.add(solve(Splits.EXHAUSTIVE, exhaustive.withProgress(Monitor.step(progress, 2, 3))));
    return rows;
  }

  private List<long[]> grid() {
    long budget = scenario.budget();
    int steps = start.relays() == 2 ? STEPS_FOR_TWO : STEPS_FOR_THREE;
    long[] shares =
        LongStream.rangeClosed(0, steps).map(i -> budget * i / steps).distinct().toArray();
    List<long[]> splits = new ArrayList<>();
    for (long first : shares) {
      if (start.relays() == 2) {
        splits.add(new long[] {first, budget - first});
      } else {
        Arrays.stream(shares)
            .filter(second -> first + second <= budget)
            .forEach(second -> splits.add(new long[] {first, second, budget - first - second}));
      }
    }
    return splits;
  }

  private Result solve(String solver, DesignOptimizer optimizer) {
    DesignProblem problem =
        DesignProblem.of(scenario.channel(), detector, start, scenario.budget()).afterBits(BITS);
    return analyse(optimizer.optimize(problem).after().design())
        .with(Splits.SOLVER, TextNode.valueOf(solver));
  }

  private Result analyse(Design design) {
    ErrorProbability error = analysis.errorAfter(detector, scenario.channel(), design, BITS);
    Result.Estimate estimate =
        new Result.Estimate(error.value(), error.standardError(), error.low(), error.high());
    ArrayNode allocation = JsonNodeFactory.instance.arrayNode();
    Arrays.stream(design.allocation()).forEach(allocation::add);
    Map<String, JsonNode> where = new LinkedHashMap<>(point.values());
    where.put("relays.allocation", allocation);
    return new Plan(detector, design, List.of())
        .analysed(scenario.channel(), estimate, error.notes())
        .with("after_bits", TextNode.valueOf(Splits.BITS))
        .at(where);
  }
}
