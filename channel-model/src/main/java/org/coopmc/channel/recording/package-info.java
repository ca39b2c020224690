/**
 * Fits a pulse, a baseline and noise to a sensor's readings, given bits that are known to have been
 * sent.
 *
 * <p>The model is y(t) = b(t) + Σ_j W[j]·p(t − start − j·T) + n(t): a drifting baseline b, a pulse
 * p for each one, and correlated Gaussian noise n. Put the readings in a {@link
 * org.coopmc.channel.recording.Recording}, and let {@link org.coopmc.channel.recording.PilotSearch}
 * find a {@link org.coopmc.channel.recording.PulseFit}. Times are in seconds; readings keep their
 * own unit.
 *
 * @since 0.2.0
 */
@NullMarked
package org.coopmc.channel.recording;

import org.jspecify.annotations.NullMarked;
