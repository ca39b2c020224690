/** The axes of a sweep, from lists and ranges. */
@NullMarked
package org.coopmc.scenario.sweep;

import org.jspecify.annotations.NullMarked;
