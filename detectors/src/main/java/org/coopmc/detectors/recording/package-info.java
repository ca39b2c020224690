/**
 * Decodes a sensor's recording with the direct link's detectors and a Gaussian likelihood. See
 * {@link org.coopmc.detectors.recording.Reception}.
 *
 * @since 0.2.0
 */
@NullMarked
package org.coopmc.detectors.recording;

import org.jspecify.annotations.NullMarked;
