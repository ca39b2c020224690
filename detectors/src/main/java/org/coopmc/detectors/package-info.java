/**
 * How relays forward what they count, and how the fusion centre decides.
 *
 * <p>Pick a {@link org.coopmc.detectors.Detector} from {@link org.coopmc.detectors.Detectors},
 * prepare it for a channel and a {@link org.coopmc.detectors.Design}, and feed the resulting {@link
 * org.coopmc.detectors.FusionRule} one count at a time. A direct link takes one of the {@link
 * org.coopmc.detectors.DirectDetectors}.
 */
@NullMarked
package org.coopmc.detectors;

import org.jspecify.annotations.NullMarked;
