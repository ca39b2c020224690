package org.coopmc.charts;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.coopmc.charts.Series.Point;

/** Filled contours of a surface that is flat within each triangle of a mesh. */
public final class Contours {
  private Contours() {}

  /**
   * A corner of the mesh.
   *
   * @param x the first coordinate
   * @param y the second coordinate
   * @param height the surface there
   */
  public record Vertex(double x, double y, double height) {}

  private record Edge(Point from, Point to) {}

  /**
   * Returns the outline of where the surface is below a level, as one closed walk that an {@link
   * Series.Form#AREA} fills. Separate parts and holes are joined by cuts of no width.
   *
   * @param triangles the mesh, each with its corners anticlockwise
   */
  public static List<Point> below(double level, List<List<Vertex>> triangles) {
    // An edge that two triangles share is walked once each way, and so cancels.
    Set<Edge> outline = new LinkedHashSet<>();
    for (List<Vertex> triangle : triangles) {
      List<Point> corners = clip(triangle, level);
      for (int i = 0; i < corners.size(); i++) {
        Point from = corners.get(i);
        Point to = corners.get((i + 1) % corners.size());
        if (!from.equals(to) && !outline.remove(new Edge(to, from))) {
          outline.add(new Edge(from, to));
        }
      }
    }
    return walk(outline);
  }

  private static List<Point> clip(List<Vertex> triangle, double level) {
    List<Point> corners = new ArrayList<>();
    for (int i = 0; i < triangle.size(); i++) {
      Vertex from = triangle.get(i);
      Vertex to = triangle.get((i + 1) % triangle.size());
      boolean inside = from.height() < level;
      if (inside) {
        corners.add(Point.of(from.x(), from.y()));
      }
      if (inside != (to.height() < level)) {
        corners.add(inside ? crossing(from, to, level) : crossing(to, from, level));
      }
    }
    return corners;
  }

  /** Always goes uphill, so that both triangles of an edge find the very same point. */
  private static Point crossing(Vertex low, Vertex high, double level) {
    double share = (level - low.height()) / (high.height() - low.height());
    return Point.of(low.x() + share * (high.x() - low.x()), low.y() + share * (high.y() - low.y()));
  }

  private static List<Point> walk(Set<Edge> edges) {
    Map<Point, List<Point>> onward = new LinkedHashMap<>();
    edges.forEach(e -> onward.computeIfAbsent(e.from(), from -> new ArrayList<>()).add(e.to()));
    List<Point> walk = new ArrayList<>();
    onward.forEach(
        (start, exits) -> {
          if (!exits.isEmpty()) {
            walk.add(start);
            for (List<Point> next = exits; next != null && !next.isEmpty(); ) {
              walk.add(next.remove(0));
              next = onward.get(walk.get(walk.size() - 1));
            }
            walk.add(walk.get(0));
          }
        });
    return walk;
  }
}
