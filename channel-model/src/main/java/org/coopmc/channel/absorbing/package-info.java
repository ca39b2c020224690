/** Hops to spheres that absorb the molecules they count. */
@NullMarked
package org.coopmc.channel.absorbing;

import org.jspecify.annotations.NullMarked;
