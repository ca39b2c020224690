/** Numbers and quantities as people type them, read exactly and printed back. */
@NullMarked
package org.coopmc.scenario.units;

import org.jspecify.annotations.NullMarked;
