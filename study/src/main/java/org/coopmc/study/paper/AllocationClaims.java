package org.coopmc.study.paper;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The paper's claims about the best split of the budget. */
final class AllocationClaims {
  /** The paper's "almost identical", as a factor on the error. */
  private static final double ALMOST = 1.001;

  private AllocationClaims() {}

  static List<Claim> all(Findings findings) {
    List<Splits> pairs = Splits.of(findings, PaperScenario.ALLOCATION);
    return Stream.of(
            Claim.judge(
                "The best share of relay 1 rises, then falls, as it nears the transmitter",
                "By exhaustive search, each share must be below the next one on the way to a peak"
                    + " at an inner position.",
                peaking(pairs)),
            Claim.judge(
                "The optimiser finds what exhaustive search finds",
                "The error of its split over that of the best split must be below 1.001.",
                Stream.concat(pairs.stream(), Splits.of(findings, PaperScenario.MAP).stream())
                    .map(AllocationClaims::nearlyBest)
                    .toList()))
        .flatMap(Optional::stream)
        .toList();
  }

  private static Check nearlyBest(Splits link) {
    String what = link.name() + ": GlobalSearch ÷ exhaustive";
    return Check.below(ALMOST, what, Ratio.of(link.global(), link.exhaustive()));
  }

  private static List<Check> peaking(List<Splits> links) {
    List<Check> checks = new ArrayList<>();
    IntStream.range(1, links.size() - 1)
        .boxed()
        .max(Comparator.comparingInt(i -> share(links.get(i))))
        .ifPresent(
            peak -> {
              for (int i = 0; i < links.size(); i++) {
                if (i != peak) {
                  checks.add(smaller(links.get(i), links.get(i < peak ? i + 1 : i - 1)));
                }
              }
            });
    return checks;
  }

  private static Check smaller(Splits one, Splits other) {
    String what =
        share(one)
            + " molecules with "
            + one.name()
            + " ÷ "
            + share(other)
            + " with "
            + other.name();
    return Check.below(1, what, Ratio.exact(share(one)).over(Ratio.exact(share(other))));
  }

  private static int share(Splits link) {
    return Splits.share(link.exhaustive(), 0);
  }
}
