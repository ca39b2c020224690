/** Results as values, and the table, JSON and CSV that they are written as. Not API. */
@NullMarked
package org.coopmc.study.results;

import org.jspecify.annotations.NullMarked;
