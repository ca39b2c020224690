/**
 * Histories: the past bits and relay decisions that a genie tells the detector. They are listed in
 * full, given, or sampled with importance weights.
 */
@NullMarked
package org.coopmc.analysis.history;

import org.jspecify.annotations.NullMarked;
