package org.coopmc.scenario.keys;

/** How values are spaced, in a range or along a figure's axis. */
public enum Spacing {
  LINEAR,
  LOG
}
