package org.coopmc.optimization.design;

import java.util.List;
import java.util.Optional;

/** What a search hands back, before the design is rated afresh. */
record Found(Candidate best, Optional<Relaxation> relaxation, List<String> approximations) {}
