/** Warnings about scenarios that run, but may not be what was meant. */
@NullMarked
package org.coopmc.scenario.advice;

import org.jspecify.annotations.NullMarked;
