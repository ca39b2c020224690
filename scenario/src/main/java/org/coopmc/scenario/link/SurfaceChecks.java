package org.coopmc.scenario.link;

import java.util.List;
import java.util.Optional;
import org.coopmc.channel.CountModel;
import org.coopmc.channel.InvalidInputException;
import org.coopmc.channel.Sphere;
import org.coopmc.channel.Surface;
import org.coopmc.scenario.keys.Key;
import org.coopmc.scenario.keys.KeyValues;
import org.coopmc.scenario.keys.Keys;
import org.coopmc.scenario.keys.LinkKeys;

/** Refuses surfaces and count models that a link cannot have, naming the key and its line. */
final class SurfaceChecks {
  private SurfaceChecks() {}

  /** Checks the hops that no response replaces, given the relays or receivers. */
  static void check(KeyValues s, List<Sphere> spheres) {
    List<Surface> surfaces = s.perRelay(s.link().surface());
    if (s.isStandard(s.link().response())) {
      checkFirstHop(s, spheres, surfaces);
    }
    if (s.isStandard(Keys.FUSION_RESPONSE) && s.get(Keys.FUSION_SURFACE).absorbs()) {
      checkSecondHops(s, spheres);
    }
    for (Key<?> response : Keys.RESPONSES) {
      if (!s.isStandard(response) && s.get(Keys.COUNTS).equals(Optional.of(CountModel.PHYSICAL))) {
        throw s.refuse(
            "physical counts need the geometry, but %s gives only mean counts; set counts: poisson"
                .formatted(response),
            Keys.COUNTS,
            response);
      }
    }
  }

  private static void checkFirstHop(KeyValues s, List<Sphere> spheres, List<Surface> surfaces) {
    LinkKeys keys = s.link();
    boolean absorbs = surfaces.get(0).absorbs();
    if (surfaces.stream().anyMatch(surface -> surface.absorbs() != absorbs)) {
      throw s.refuse(
          "passive and absorbing %ss cannot mix; make all passive, or let all absorb"
              .formatted(keys.noun()),
          keys.surface());
    }
    for (int k = 0; absorbs && k < spheres.size(); k++) {
      Sphere sphere = spheres.get(k);
      if (sphere.contains(s.get(Keys.SOURCE))) {
        throw misplaced(
            s,
            "the transmitter is inside absorbing %s %s; move %s or the sphere, or reduce %s"
                .formatted(keys.noun(), k + 1, Keys.SOURCE, keys.radius()),
            Keys.SOURCE);
      }
      for (int other = 0; other < k; other++) {
        if (sphere.overlaps(spheres.get(other))) {
          throw misplaced(
              s,
              "absorbing %ss %s and %s overlap; move them apart with %s, or reduce %s"
                  .formatted(
                      keys.noun(),
                      other + 1,
                      k + 1,
                      s.hasRing() ? keys.ringRadius() : keys.positions(),
                      keys.radius()),
              keys.count());
        }
      }
    }
  }

  private static void checkSecondHops(KeyValues s, List<Sphere> relays) {
    Sphere fusion = new Sphere(s.get(Keys.FUSION_POSITION), s.get(Keys.FUSION_RADIUS));
    for (int k = 0; k < relays.size(); k++) {
      if (fusion.contains(relays.get(k).centre())) {
        throw s.refuse(
            "relay %s releases inside the absorbing fusion centre; move it or %s, or reduce %s"
                .formatted(k + 1, Keys.FUSION_POSITION, Keys.FUSION_RADIUS),
            Keys.FUSION_SURFACE,
            Keys.FUSION_POSITION,
            Keys.FUSION_RADIUS,
            Keys.RELAYS.positions(),
            Keys.RELAYS.ringRadius());
      }
    }
  }

  private static InvalidInputException misplaced(KeyValues s, String cause, Key<?> other) {
    LinkKeys keys = s.link();
    return s.refuse(
        cause,
        keys.surface(),
        keys.positions(),
        keys.ringCentre(),
        keys.ringRadius(),
        keys.radius(),
        other);
  }
}
