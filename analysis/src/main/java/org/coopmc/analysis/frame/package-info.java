/** The average of a symbol's error over the histories of a frame, with its standard error. */
@NullMarked
package org.coopmc.analysis.frame;

import org.jspecify.annotations.NullMarked;
