package org.coopmc.study.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.coopmc.channel.Channel;
import org.coopmc.channel.HopGeometry;
import org.coopmc.charts.Figure;
import org.coopmc.charts.Panel;
import org.coopmc.charts.Pen;
import org.coopmc.charts.Scale;
import org.coopmc.charts.Series;
import org.coopmc.study.report.HopStage.CountingSphere;
import org.coopmc.study.report.HopStage.Titles;
import org.coopmc.study.report.ReceiverGroups.Curve;

/** The impulse responses of each hop: its pulse in time, its taps, and what its spheres absorb. */
final class ResponseFigure {
  private static final int MOST_LAGS = 30;
  private static final int MOST_SAMPLES = 50;

  /** What is absorbed is followed for this many times as long as the pulse. */
  private static final int LONGER = 4;

  private static final Pen INTERVAL = Pen.solid(0x555555).withDashes(2, 3).withWidth(0.9);

  private final ReceiverGroups groups;
  private final int symbols;
  private final List<HopStage> stages;

  /** One unit of time serves every panel. */
  private final Prefix unit;

  ResponseFigure(Channel channel) {
    groups = new ReceiverGroups(channel);
    symbols = channel.symbols();
    stages = HopStage.of(channel, groups.curves());
    unit =
        Prefix.fitting(
            stages.stream()
                .filter(stage -> stage.geometry().isPresent())
                .mapToDouble(HopStage::duration)
                .reduce(0, Math::max));
  }

  /** Returns the figure of the pulses and taps, then that of what is absorbed, if anything is. */
  List<Illustration> illustrations() {
    StringBuilder caption = new StringBuilder("Impulse responses.");
    if (stages.stream().anyMatch(stage -> stage.geometry().isPresent())) {
      caption.append(" A pulse follows one release, and its markers are the sample times.");
    }
    if (stages.stream()
        .anyMatch(stage -> stage.responses().get(0).hop().samples() > MOST_SAMPLES)) {
      caption.append(" Only " + MOST_SAMPLES + " evenly spaced ones are marked.");
    }
    List<HopStage> absorbing = stages.stream().filter(HopStage::absorbs).toList();
    if (!absorbing.isEmpty()) {
      caption.append(
          " An absorbing sphere’s sample is the area under its pulse since the one before.");
    }
    caption.append(" A tap is the mean count that a release adds to one interval;");
    caption.append(" those after lag 0 interfere with later symbols.");
    boolean gaps = stages.stream().flatMap(s -> s.responses().stream()).anyMatch(this::hasGap);
    caption.append(gaps ? " A logarithmic axis leaves out taps of 0." : "");
    caption.append(symbols > MOST_LAGS ? " The first " + MOST_LAGS + " are drawn." : "");
    Illustration responses =
        new Illustration("responses", caption + groups.omission(), Figure.of(panels()));
    if (absorbing.isEmpty()) {
      return List.of(responses);
    }
    String absorbed = "The share of one release that each sphere has absorbed, against time.";
    Figure totals = Figure.of(absorbing.stream().map(this::absorbed).toList());
    return List.of(responses, new Illustration("absorbed", absorbed + groups.omission(), totals));
  }

  /** Returns the pulses, and then the taps. */
  List<Panel> panels() {
    List<Panel> panels = new ArrayList<>();
    stages.forEach(stage -> stage.geometry().ifPresent(hop -> panels.add(pulses(stage, hop))));
    stages.forEach(stage -> panels.add(taps(stage)));
    return panels;
  }

  private Panel pulses(HopStage stage, HopGeometry hop) {
    List<Integer> numbers = IntStream.rangeClosed(1, hop.sampling().samples()).boxed().toList();
    double[] samples =
        ErrorCurve.thin(numbers, MOST_SAMPLES).stream().mapToDouble(m -> hop.time(0, m)).toArray();
    double factor = stage.molecules() * (hop.absorbs() ? unit.factor() : 1);
    double[] times = PulseCurve.instants(stage.duration());
    List<Series> series = new ArrayList<>();
    for (CountingSphere response : stage.responses()) {
      Curve curve = response.curve();
      DoubleUnaryOperator height = time -> factor * response.pulse().height(time);
      series.add(Series.line(curve.pen(), inUnit(times), map(times, height)).named(curve.name()));
      series.add(
          Series.filled(curve.pen(), inUnit(samples), map(samples, height)).named(curve.name()));
    }
    series.add(Series.filled(Pen.PLAIN, new double[0], new double[0]).named("Sample time"));
    series.addAll(intervalEnd(hop, stage.duration()));
    Titles titles = stage.titles();
    String quantity =
        hop.absorbs()
            ? titles.absorbed() + " per " + (unit.factor() == 1 ? "second" : unit.symbol() + "s")
            : titles.inside();
    return panel(stage, "pulse", time(), Scale.linear(quantity).including(0), series);
  }

  private Panel absorbed(HopStage stage) {
    double end = stage.responses().get(0).pulse().withinFrame(LONGER * stage.duration());
    double[] times = PulseCurve.instants(end);
    List<Series> series = new ArrayList<>();
    for (CountingSphere response : stage.responses()) {
      Curve curve = response.curve();
      double[] shares = map(times, response.pulse()::held);
      series.add(Series.line(curve.pen(), inUnit(times), shares).named(curve.name()));
    }
    series.addAll(intervalEnd(stage.geometry().orElseThrow(), end));
    return panel(stage, "absorbed so far", time(), Scale.linear("Share of a release"), series);
  }

  private Panel taps(HopStage stage) {
    int count = Math.min(symbols, MOST_LAGS);
    double[] lags = IntStream.range(0, count).asDoubleStream().toArray();
    List<Series> series = new ArrayList<>();
    boolean silent = true;
    for (CountingSphere response : stage.responses()) {
      Curve curve = response.curve();
      double[] all = response.hop().taps(response.sphere());
      double[] taps = map(Arrays.copyOf(all, count), tap -> stage.molecules() * tap);
      series.add(Series.line(curve.pen(), lags, taps).named(curve.name()));
      series.add(Series.filled(curve.pen(), lags, taps).named(curve.name()));
      silent &= Arrays.stream(taps).allMatch(tap -> tap < Scale.SMALLEST);
    }
    String quantity = stage.titles().tap();
    Scale y = silent ? Scale.linear(quantity).including(1) : Scale.logarithmic(quantity);
    String what = stage.geometry().isPresent() ? "taps" : "measured taps";
    return panel(stage, what, Scale.whole("Lag (symbol intervals)"), y, series);
  }

  private boolean hasGap(CountingSphere response) {
    return Arrays.stream(response.hop().taps(response.sphere()))
        .limit(MOST_LAGS)
        .anyMatch(tap -> tap == 0);
  }

  /** Marks the end of the first interval, if it comes before the end of the curves. */
  private List<Series> intervalEnd(HopGeometry hop, double end) {
    return hop.interval() > end
        ? List.of()
        : List.of(Series.rules(INTERVAL, inUnit(hop.interval())).named("End of the interval"));
  }

  private Scale time() {
    return Scale.linear("Time since the release (" + unit.symbol() + "s)").including(0);
  }

  private double[] inUnit(double... seconds) {
    return map(seconds, unit::of);
  }

  private static Panel panel(HopStage stage, String what, Scale x, Scale y, List<Series> series) {
    return Panel.of(x, y, series).withTitle(Wording.capitalised(stage.titles().prefix() + what));
  }

  private static double[] map(double[] values, DoubleUnaryOperator function) {
    return Arrays.stream(values).map(function).toArray();
  }
}
