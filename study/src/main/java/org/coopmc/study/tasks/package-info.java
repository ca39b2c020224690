/** What each command does, from a scenario to printed results. Not API. */
@NullMarked
package org.coopmc.study.tasks;

import org.jspecify.annotations.NullMarked;
