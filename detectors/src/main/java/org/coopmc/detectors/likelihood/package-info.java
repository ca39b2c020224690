/** The likelihoods, which detection and analysis share. Not API: anything here may change. */
@NullMarked
package org.coopmc.detectors.likelihood;

import org.jspecify.annotations.NullMarked;
