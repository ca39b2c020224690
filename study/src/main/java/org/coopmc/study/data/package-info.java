/** Taps written for other programs, and decisions on counts that were recorded elsewhere. */
@NullMarked
package org.coopmc.study.data;

import org.jspecify.annotations.NullMarked;
