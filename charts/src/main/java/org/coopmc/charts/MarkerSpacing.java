package org.coopmc.charts;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Moves markers that share an x side by side, but only those that would overlap. */
final class MarkerSpacing {
  private MarkerSpacing() {}

  /** Returns the markers, each no further from its x than a quarter of the way to the next x. */
  static List<Marker> apart(List<Marker> markers, Rectangle2D box) {
    NavigableMap<Double, List<Marker>> byPlace = new TreeMap<>();
    markers.forEach(m -> byPlace.computeIfAbsent(m.x(), x -> new ArrayList<>()).add(m));
    List<Marker> moved = new ArrayList<>();
    byPlace.forEach(
        (x, column) -> {
          double left = Objects.requireNonNullElse(byPlace.lowerKey(x), Double.NEGATIVE_INFINITY);
          double right = Objects.requireNonNullElse(byPlace.higherKey(x), Double.POSITIVE_INFINITY);
          double toEdge = Math.min(x - box.getX(), box.getMaxX() - x) - Marker.SIZE / 2;
          double reach = Math.max(0, Math.min(Math.min(x - left, right - x) / 4, toEdge));
          clusters(column).forEach(cluster -> moved.addAll(spread(cluster, reach)));
        });
    return moved;
  }

  /** Splits the markers at one x wherever there is a vertical gap. Each part keeps their order. */
  private static List<List<Marker>> clusters(List<Marker> column) {
    List<List<Marker>> clusters = new ArrayList<>();
    double end = Double.NEGATIVE_INFINITY;
    for (Marker marker :
        column.stream().sorted(Comparator.comparingDouble(Marker::start)).toList()) {
      if (marker.start() > end) {
        clusters.add(new ArrayList<>());
      }
      clusters.get(clusters.size() - 1).add(marker);
      end = Math.max(end, marker.end());
    }
    clusters.forEach(cluster -> cluster.sort(Comparator.comparingInt(column::indexOf)));
    return clusters;
  }

  /** Gives each marker the first lane in which it overlaps nothing, and centres the lanes. */
  private static List<Marker> spread(List<Marker> cluster, double reach) {
    List<List<Marker>> lanes = new ArrayList<>();
    for (Marker marker : cluster) {
      lanes.stream()
          .filter(lane -> lane.stream().noneMatch(other -> overlap(marker, other)))
          .findFirst()
          .ifPresentOrElse(
              lane -> lane.add(marker), () -> lanes.add(new ArrayList<>(List.of(marker))));
    }
    double middle = (lanes.size() - 1) / 2.0;
    double pitch = middle == 0 ? 0 : Math.min(Marker.SIZE, reach / middle);
    return IntStream.range(0, lanes.size())
        .boxed()
        .flatMap(i -> lanes.get(i).stream().map(m -> m.movedTo(m.x() + (i - middle) * pitch)))
        .toList();
  }

  private static boolean overlap(Marker one, Marker other) {
    return one.start() <= other.end() && other.start() <= one.end();
  }
}
