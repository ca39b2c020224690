package org.coopmc.charts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.coopmc.charts.Contours.Corner;
import org.coopmc.charts.Contours.Vertex;
import org.junit.jupiter.api.Test;

class ContoursTest {
  @Test
  void aPlaneIsCutExactly() {
    assertThat(area(10.5, (x, y) -> x + y)).isCloseTo(10.5 * 10.5 / 2, withinPercentage(1e-9));
    assertThat(area(10, (x, y) -> x + y)).isCloseTo(50, withinPercentage(1e-9));
  }

  @Test
  void holesAndIslandsKeepTheirAreas() {
    DoubleBinaryOperator twoBowls =
        (x, y) -> Math.min(Math.hypot(x - 10, y - 10), Math.hypot(x - 30, y - 30));
    double discs = 2 * Math.PI * 64;
    assertThat(area(8, twoBowls)).isCloseTo(discs, withinPercentage(1));
    assertThat(area(-8, (x, y) -> -twoBowls.applyAsDouble(x, y)))
        .isCloseTo(1600 - discs, withinPercentage(1));
  }

  /** Measures the walk on a square of side 40 by the shoelace formula. */
  private static double area(double level, DoubleBinaryOperator surface) {
    List<List<Vertex>> mesh = new ArrayList<>();
    for (int x = 0; x < 40; x++) {
      for (int y = 0; y < 40; y++) {
        Vertex right = vertex(x + 1, y, surface);
        Vertex up = vertex(x, y + 1, surface);
        mesh.add(List.of(vertex(x, y, surface), right, up));
        mesh.add(List.of(right, vertex(x + 1, y + 1, surface), up));
      }
    }
    List<Corner> walk = Contours.below(level, mesh);
    double twice = 0;
    for (int i = 1; i < walk.size(); i++) {
      twice += walk.get(i - 1).x() * walk.get(i).y() - walk.get(i).x() * walk.get(i - 1).y();
    }
    return twice / 2;
  }

  private static Vertex vertex(int x, int y, DoubleBinaryOperator surface) {
    return new Vertex(x, y, surface.applyAsDouble(x, y));
  }
}
