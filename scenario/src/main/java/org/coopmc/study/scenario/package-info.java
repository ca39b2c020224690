/** Scenario files: a link, its design and a sweep, read with units and checked. */
@NullMarked
package org.coopmc.study.scenario;

import org.jspecify.annotations.NullMarked;
