/** Shared among coopmc's own modules. Not API: anything here may change in any release. */
@NullMarked
package org.coopmc.channel.internal;

import org.jspecify.annotations.NullMarked;
