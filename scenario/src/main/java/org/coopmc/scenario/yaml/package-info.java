/** YAML text as a tree in which every value knows its line, and back. */
@NullMarked
package org.coopmc.scenario.yaml;

import org.jspecify.annotations.NullMarked;
