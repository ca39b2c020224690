/** A scenario as a whole: put together from a file and overrides, and written back. */
@NullMarked
package org.coopmc.scenario.document;

import org.jspecify.annotations.NullMarked;
