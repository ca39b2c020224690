package org.coopmc.optimization.design;

import java.util.List;
import java.util.Optional;
import org.coopmc.optimization.design.scoring.ScoredDesign;

/** What a search hands back, before the design is rated afresh. */
record SearchOutcome(
    ScoredDesign best, Optional<Relaxation> relaxation, List<String> approximations) {}
