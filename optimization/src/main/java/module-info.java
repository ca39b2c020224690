import org.jspecify.annotations.NullMarked;

/** SQP and GlobalSearch, and the design problems on top of them. */
@NullMarked
module org.coopmc.optimization {
  requires transitive org.coopmc.analysis;
  requires commons.math3;

  exports org.coopmc.optimization.design;
  exports org.coopmc.optimization.solver;
}
