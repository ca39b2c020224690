/**
 * The numerical figures of Fang et al. (2019), computed afresh, and checks of that paper's claims.
 * Not API.
 */
@NullMarked
package org.coopmc.study.paper;

import org.jspecify.annotations.NullMarked;
