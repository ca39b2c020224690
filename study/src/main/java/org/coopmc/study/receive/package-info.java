/** The {@code receive} command: reads a sensor's log, and reports the frame decoded from it. */
@NullMarked
package org.coopmc.study.receive;

import org.jspecify.annotations.NullMarked;
