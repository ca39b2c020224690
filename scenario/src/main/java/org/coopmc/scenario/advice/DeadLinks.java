package org.coopmc.scenario.advice;

import java.util.List;
import org.coopmc.channel.Channel;
import org.coopmc.scenario.link.Setup;

/** Explains why a link can carry no bits. */
public final class DeadLinks {
  private DeadLinks() {}

  public static List<String> warnings(Setup setup, Channel channel) {
    if (channel.isDirect()
        || setup.settings().hasAllocation()
        || setup.design().allocation()[0] > 0) {
      return List.of();
    }
    return List.of("relays.budget leaves each relay no molecule; set relays.budget: 2000");
  }
}
