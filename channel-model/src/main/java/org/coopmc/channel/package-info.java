/**
 * The physics of a link, and the count model that follows from it.
 *
 * <p>A {@link org.coopmc.channel.Link} says where things are and when they happen; a {@link
 * org.coopmc.channel.Channel} holds the taps, which is all that detectors need. Every quantity is
 * in SI units, and relays, symbols and lags are numbered from 0. Values are serializable so that
 * they can travel to a worker that runs the same version; the serial form is not a storage format.
 */
@NullMarked
package org.coopmc.channel;

import org.jspecify.annotations.NullMarked;
