/** Tables of numbers as people save them. */
@NullMarked
package org.coopmc.scenario.csv;

import org.jspecify.annotations.NullMarked;
