/** The figures and the report of a study, as bytes that depend on its results alone. Not API. */
@NullMarked
package org.coopmc.study.report;

import org.jspecify.annotations.NullMarked;
