package org.coopmc.charts;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Filled contours of a surface that is flat within each triangle of a mesh. */
final class Contours {
  private Contours() {}

  /**
   * A corner of the mesh.
   *
   * @param x the first coordinate
   * @param y the second coordinate
   * @param height the surface there
   */
  record Vertex(double x, double y, double height) {}

  /** A corner of an outline. */
  record Corner(double x, double y) {}

  private record Edge(Corner from, Corner to) {}

  /**
   * Returns the outline of where the surface is below a level, as one closed walk. Separate parts
   * and holes are joined by cuts of no width.
   *
   * @param triangles the mesh, each with its corners anticlockwise
   */
  static List<Corner> below(double level, List<List<Vertex>> triangles) {
    // An edge that two triangles share is walked once each way, and so cancels.
    Set<Edge> outline = new LinkedHashSet<>();
    for (List<Vertex> triangle : triangles) {
      List<Corner> corners = clip(triangle, level);
      for (int i = 0; i < corners.size(); i++) {
        Corner from = corners.get(i);
        Corner to = corners.get((i + 1) % corners.size());
        if (!from.equals(to) && !outline.remove(new Edge(to, from))) {
          outline.add(new Edge(from, to));
        }
      }
    }
    return walk(outline);
  }

  private static List<Corner> clip(List<Vertex> triangle, double level) {
    List<Corner> corners = new ArrayList<>();
    for (int i = 0; i < triangle.size(); i++) {
      Vertex from = triangle.get(i);
      Vertex to = triangle.get((i + 1) % triangle.size());
      boolean inside = from.height() < level;
      if (inside) {
        corners.add(new Corner(from.x(), from.y()));
      }
      if (inside != (to.height() < level)) {
        corners.add(inside ? crossing(from, to, level) : crossing(to, from, level));
      }
    }
    return corners;
  }

  /** Always goes uphill, so that both triangles of an edge find the very same point. */
  private static Corner crossing(Vertex low, Vertex high, double level) {
    double share = (level - low.height()) / (high.height() - low.height());
    return new Corner(
        low.x() + share * (high.x() - low.x()), low.y() + share * (high.y() - low.y()));
  }

  private static List<Corner> walk(Set<Edge> edges) {
    Map<Corner, List<Corner>> onward = new LinkedHashMap<>();
    edges.forEach(e -> onward.computeIfAbsent(e.from(), from -> new ArrayList<>()).add(e.to()));
    List<Corner> walk = new ArrayList<>();
    onward.forEach(
        (start, exits) -> {
          if (!exits.isEmpty()) {
            walk.add(start);
            for (List<Corner> next = exits; next != null && !next.isEmpty(); ) {
              walk.add(next.remove(0));
              next = onward.get(walk.get(walk.size() - 1));
            }
            walk.add(walk.get(0));
          }
        });
    return walk;
  }
}
