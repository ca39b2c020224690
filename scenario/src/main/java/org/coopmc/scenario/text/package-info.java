/** Text as people save and type it: encodings, numerals, CSV and misspelt names. Not API. */
@NullMarked
package org.coopmc.scenario.text;

import org.jspecify.annotations.NullMarked;
