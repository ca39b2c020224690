/** Reference values and links for coopmc's own tests. Not API. */
@NullMarked
package org.coopmc.testing;

import org.jspecify.annotations.NullMarked;
