/** Where relays may go, and the channel that they make there. */
@NullMarked
package org.coopmc.optimization.design.placement;

import org.jspecify.annotations.NullMarked;
