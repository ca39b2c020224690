/** The channel and the design that a scenario's values describe. */
@NullMarked
package org.coopmc.scenario.link;

import org.jspecify.annotations.NullMarked;
