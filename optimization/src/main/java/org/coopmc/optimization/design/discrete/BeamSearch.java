package org.coopmc.optimization.design.discrete;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.coopmc.channel.Channel;
import org.coopmc.detectors.Design;
import org.coopmc.optimization.design.scoring.ScoredDesign;
import org.coopmc.optimization.design.scoring.Scorer;

/**
 * Polishes whole-number designs by their true error, from coarse steps down to single molecules.
 *
 * <p>That error is scalloped, with a hollow for each decision region of the fusion centre, and it
 * jumps between them unless the rule weighs the priors. Plain descent would stop in the first
 * hollow. So at each level this keeps the best few designs, and tries every step from each until
 * the set no longer changes. An instance searches once.
 */
final class BeamSearch {
  private static final int COARSEST_LEVEL = 4;
  private static final int WIDEST = 32;

  /** Bounds the memory for the designs seen. */
  private static final int MOST_EVALUATIONS = 40_000;

  private final Scorer scorer;
  private final Channel channel;
  private final Lattice lattice;
  private final double allowance;
  private final Map<Design, ScoredDesign> seen = new HashMap<>();
  private boolean finished = true;

  /** Prepares a search that takes at most about so many seconds. */
  BeamSearch(Scorer scorer, Channel channel, Lattice lattice, double seconds) {
    this.scorer = scorer;
    this.channel = channel;
    this.lattice = lattice;
    allowance = Math.min(MOST_EVALUATIONS, scorer.affordable(seconds));
  }

  /** Returns the best design that it reaches from seeds, which this scorer has scored. */
  ScoredDesign search(List<ScoredDesign> seeds) {
    seeds.forEach(seed -> seen.put(seed.design(), seed));
    List<ScoredDesign> beam = distinct(seeds, COARSEST_LEVEL, WIDEST);
    Design leader = beam.get(0).design();
    int levels = 1 + Math.max(0, lattice.finestLevel(leader) - COARSEST_LEVEL);
    double usual = 3.0 * levels * lattice.moves(leader, COARSEST_LEVEL).size();
    int width = (int) Math.max(1, Math.min(WIDEST, allowance / usual));
    int level = COARSEST_LEVEL;
    do {
      // No level may use up what the finer ones need.
      double limit =
          seeds.size() + allowance * Math.min(1, (level - COARSEST_LEVEL + 2.0) / levels);
      beam = settle(distinct(beam, level, width), level, width, limit);
    } while (level++ < lattice.finestLevel(beam.get(0).design()));
    return beam.get(0);
  }

  /** Tells whether no single step improves the result; if not, the allowance ran out. */
  boolean finished() {
    return finished;
  }

  /** Returns the best designs seen that lie well apart, best first. */
  List<Design> finalists(int count) {
    // The map's order is arbitrary, so ties are broken by the design.
    List<ScoredDesign> all = new ArrayList<>(seen.values());
    all.sort(ScoredDesign.BEST_FIRST.thenComparing(candidate -> candidate.design().toString()));
    return distinct(all, COARSEST_LEVEL, count).stream().map(ScoredDesign::design).toList();
  }

  private List<ScoredDesign> settle(List<ScoredDesign> start, int level, int width, double limit) {
    Set<Design> expanded = new HashSet<>();
    List<ScoredDesign> beam = start;
    while (true) {
      finished = expanded.contains(beam.get(0).design());
      List<Design> neighbours = new ArrayList<>();
      for (ScoredDesign member : beam) {
        if (expanded.add(member.design())) {
          lattice
              .moves(member.design(), level)
              .forEach(m -> neighbours.add(m.apply(member.design())));
        }
      }
      if (neighbours.isEmpty() || seen.size() > limit) {
        finished |= neighbours.isEmpty();
        return beam;
      }
      List<ScoredDesign> pool = new ArrayList<>(beam);
      pool.addAll(score(neighbours));
      pool.add(combine(beam.get(0), level));
      beam = distinct(pool, level, width);
    }
  }

  /**
   * Takes the helpful steps from a design one after another, so that one round moves many relays.
   */
  private ScoredDesign combine(ScoredDesign from, int level) {
    List<UnaryOperator<Design>> helpful = lattice.moves(from.design(), level);
    helpful.removeIf(move -> !score(move.apply(from.design())).beats(from));
    helpful.sort(Comparator.comparingDouble(move -> score(move.apply(from.design())).error()));
    ScoredDesign best = from;
    for (UnaryOperator<Design> move : helpful) {
      best = best.or(score(move.apply(best.design())));
    }
    return best;
  }

  private ScoredDesign score(Design design) {
    return seen.computeIfAbsent(design, unseen -> scorer.score(channel, unseen));
  }

  private List<ScoredDesign> score(List<Design> designs) {
    List<Design> unseen = designs.stream().filter(d -> !seen.containsKey(d)).distinct().toList();
    scorer.scoreAll(channel, unseen).forEach(scored -> seen.put(scored.design(), scored));
    return designs.stream().map(design -> Objects.requireNonNull(seen.get(design))).toList();
  }

  /** Returns the best candidates, at most one from each cell. Among equals the earlier wins. */
  private List<ScoredDesign> distinct(List<ScoredDesign> candidates, int level, int count) {
    Set<List<Long>> cells = new HashSet<>();
    return candidates.stream()
        .sorted(ScoredDesign.BEST_FIRST)
        .filter(candidate -> cells.add(lattice.cell(candidate.design(), level)))
        .limit(count)
        .toList();
  }
}
