package org.coopmc.study.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.coopmc.channel.Channel;
import org.coopmc.channel.InvalidInputException;
import org.coopmc.charts.Figure;
import org.coopmc.charts.Panel;
import org.coopmc.study.scenario.Scenario;

/** One figure of a link's geometry, pulses and taps, to look at before anything long is run. */
public final class ChannelPlot {
  private final FigureFormat format;

  private ChannelPlot(FigureFormat format) {
    this.format = format;
  }

  /**
   * Returns the plot in the format that a file's extension names. It writes nothing.
   *
   * @throws InvalidInputException unless that is svg, png or pdf, in any letter case
   */
  public static ChannelPlot to(Path file) {
    for (FigureFormat format : FigureFormat.values()) {
      if (file.toString().toLowerCase(Locale.ROOT).endsWith("." + format.extension())) {
        return new ChannelPlot(format);
      }
    }
    throw new InvalidInputException(
        "--plot " + file + ": the name must end in .svg, .png or .pdf, which chooses the format");
  }

  /** Returns the file's bytes. */
  public byte[] render(Scenario scenario) {
    Channel channel = scenario.channel();
    List<Panel> panels = new ArrayList<>();
    if (channel.hasGeometry()) {
      panels.addAll(new GeometryFigure(channel).bothViews());
    }
    panels.addAll(new ResponseFigure(channel).panels());
    return format.write(
        Figure.of(panels).withDescription("The geometry and the impulse responses of a link."));
  }
}
