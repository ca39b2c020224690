package org.coopmc.simulation.importance;

import org.apache.commons.rng.UniformRandomProvider;

/**
 * The positions of a frame, in the groups that are fitted as one. Those near an end stand alone,
 * and the middle of a long frame is one group. The groups are also the positions of the shorter
 * frame on which the pilot searches.
 *
 * @param symbols the positions
 * @param groups at most as many
 */
public record PositionGroups(int symbols, int groups) {
  /** Returns a position's group. */
  public int group(int position) {
    int middle = groups / 2;
    return position <= middle ? position : Math.max(middle, position - (symbols - groups));
  }

  /** Returns how many positions a group has. */
  public int size(int group) {
    return group == groups / 2 ? symbols - groups + 1 : 1;
  }

  /** Draws one of a group's positions, evenly. */
  int pick(int group, UniformRandomProvider random) {
    return group > groups / 2 ? group + symbols - groups : group + random.nextInt(size(group));
  }
}
