/**
 * The command line: options, wiring and the terminal. Its interface is the commands, not the
 * classes.
 */
@NullMarked
package org.coopmc.app;

import org.jspecify.annotations.NullMarked;
