/** The stages of a frame, from its bits to its decisions. Not exported. */
@NullMarked
package org.coopmc.simulation.frames;

import org.jspecify.annotations.NullMarked;
