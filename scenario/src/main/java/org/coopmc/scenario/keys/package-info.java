/** Every key of a scenario with its type and default, and the values given to them. */
@NullMarked
package org.coopmc.scenario.keys;

import org.jspecify.annotations.NullMarked;
