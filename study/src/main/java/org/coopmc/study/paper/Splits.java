package org.coopmc.study.paper;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.coopmc.study.results.Result;

/**
 * The errors of many splits of one link's budget.
 *
 * @param name the link, in words
 * @param grid evenly spaced splits
 * @param global the split that GlobalSearch found
 * @param exhaustive the best of all splits
 */
record Splits(String name, List<Result> grid, Result global, Result exhaustive) {
  /** The bits before the symbol whose error is analysed. The paper does not give its own. */
  static final String BITS = "101100101";

  /** The detail that names the solver of a row; the rows of the grid have none. */
  static final String SOLVER = "solver";

  static final String GLOBAL = "global";
  static final String EXHAUSTIVE = "exhaustive";

  /** Sorts an allocation experiment's rows by link. */
  static List<Splits> of(Findings findings, PaperScenario experiment) {
    Map<String, List<Result>> links = new LinkedHashMap<>();
    for (Result row : findings.rows(experiment)) {
      links.computeIfAbsent(experiment.describe(row.point()), name -> new ArrayList<>()).add(row);
    }
    List<Splits> all = new ArrayList<>();
    links.forEach(
        (name, rows) ->
            all.add(
                new Splits(
                    name, by("", rows), by(GLOBAL, rows).get(0), by(EXHAUSTIVE, rows).get(0))));
    return all;
  }

  /** Returns the molecules of one relay, from 0, in a row. */
  static int share(Result row, int relay) {
    return Math.toIntExact(row.settings().allocation().get(relay));
  }

  private static List<Result> by(String solver, List<Result> rows) {
    return rows.stream().filter(row -> solver.equals(solverOf(row))).toList();
  }

  private static String solverOf(Result row) {
    JsonNode solver = row.details().get(SOLVER);
    return solver == null ? "" : solver.asText();
  }
}
