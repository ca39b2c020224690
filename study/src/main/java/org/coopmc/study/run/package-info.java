/** Whole studies, in a folder that survives a kill or a full disk. Not API. */
@NullMarked
package org.coopmc.study.run;

import org.jspecify.annotations.NullMarked;
