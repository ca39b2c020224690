package org.coopmc.study.scenario;

/** How values are spaced, in a range or along a figure's axis. */
enum Scale {
  LINEAR,
  LOG
}
