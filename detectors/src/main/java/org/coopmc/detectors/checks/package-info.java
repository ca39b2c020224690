/** Checks that the detectors and their likelihoods share. Not exported. */
@NullMarked
package org.coopmc.detectors.checks;

import org.jspecify.annotations.NullMarked;
