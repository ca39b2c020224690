package org.coopmc.charts;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.coopmc.charts.Contours.Vertex;
import org.coopmc.charts.Series.Form;
import org.coopmc.charts.Series.Point;

/** A positive quantity over a mesh, as bands of colour that are equal steps of its logarithm. */
public final class Shading {
  private static final int BANDS = 16;

  /** XChart draws nothing in a narrower area. */
  private static final int BAR_WIDTH = 30;

  /** ColorBrewer's YlGnBu, which darkens steadily and so reads the same in greyscale. */
  private static final int[] RAMP = {0xFFFFD9, 0xC7E9B4, 0x41B6C4, 0x225EA8, 0x081D58};

  private final String title;
  private final List<List<Vertex>> triangles;
  private final DoubleSummaryStatistics heights;

  /**
   * Shades a mesh.
   *
   * @param title the quantity
   * @param triangles the mesh, its corners anticlockwise and its heights logarithms to base 10
   */
  public Shading(String title, List<List<Vertex>> triangles) {
    this.title = title;
    this.triangles = triangles;
    heights =
        triangles.stream().flatMap(List::stream).mapToDouble(Vertex::height).summaryStatistics();
  }

  /** Returns the bands, each to be painted over the one before. */
  public List<Series> bands() {
    List<Series> bands = new ArrayList<>();
    for (int band = BANDS - 1; band >= 0; band--) {
      bands.add(new Series(Form.AREA, pen(band), Contours.below(level(band + 1), triangles)));
    }
    return bands;
  }

  /** Returns the colour bar, as a narrow panel. */
  public Panel bar() {
    double bottom = Math.pow(10, level(0));
    List<Series> bands = new ArrayList<>();
    for (int band = BANDS - 1; band >= 0; band--) {
      double top = Math.pow(10, level(band + 1));
      List<Point> box =
          List.of(Point.of(0, bottom), Point.of(1, bottom), Point.of(1, top), Point.of(0, top));
      bands.add(new Series(Form.AREA, pen(band), box));
    }
    Scale across = new Scale("", false, 0, 1, List.of());
    Scale up = Scale.decades(title, bottom, Math.pow(10, level(BANDS)));
    return new Panel("", across, up, BAR_WIDTH, bands, List.of());
  }

  /** The top level lies just above the highest corner, so that its band covers the whole mesh. */
  private double level(int step) {
    return heights.getMin() + (heights.getMax() + 1e-6 - heights.getMin()) * step / BANDS;
  }

  private static Pen pen(int band) {
    double along = (RAMP.length - 1.0) * band / (BANDS - 1);
    int stop = Math.min((int) along, RAMP.length - 2);
    int rgb = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      int from = (RAMP[stop] >> shift) & 0xFF;
      int to = (RAMP[stop + 1] >> shift) & 0xFF;
      rgb |= (int) Math.round(from + (along - stop) * (to - from)) << shift;
    }
    return Pen.solid(rgb);
  }
}
