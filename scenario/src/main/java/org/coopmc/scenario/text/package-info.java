/** Text as people save and type it: encodings, look-alike characters and misspelt names. */
@NullMarked
package org.coopmc.scenario.text;

import org.jspecify.annotations.NullMarked;
