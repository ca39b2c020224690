package org.coopmc.study.report;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.coopmc.channel.Channel;
import org.coopmc.channel.Link;
import org.coopmc.channel.Sampling;
import org.coopmc.charts.Figure;
import org.coopmc.charts.Figure.LegendKey;
import org.coopmc.charts.Panel;
import org.coopmc.charts.Pen;
import org.coopmc.charts.Scale;
import org.coopmc.charts.Series;
import org.coopmc.charts.Series.Form;
import org.coopmc.charts.Series.Point;

/** The impulse responses of both hops: each pulse in time, and the taps that its samples sum to. */
final class ResponseFigure {
  private static final int MOST_LAGS = 30;
  private static final int INSTANTS = 120;

  /** Relays whose taps are this close, relatively, would be drawn on top of each other. */
  private static final double ALIKE = 2e-3;

  private final Channel channel;
  private final int lags;

  /** Groups of relays, numbered from 0, that share a curve. */
  private final List<List<Integer>> groups = new ArrayList<>();

  private ResponseFigure(Channel channel) {
    this.channel = channel;
    lags = Math.min(channel.symbols(), MOST_LAGS);
    for (int k = 0; k < channel.relays(); k++) {
      int relay = k;
      groups.stream()
          .filter(group -> alike(group.get(0), relay))
          .findFirst()
          .ifPresentOrElse(g -> g.add(relay), () -> groups.add(new ArrayList<>(List.of(relay))));
    }
  }

  static Figure of(Channel channel, String remark) {
    return new ResponseFigure(channel).figure(remark);
  }

  private Figure figure(String remark) {
    List<Panel> panels = new ArrayList<>();
    StringBuilder caption = new StringBuilder("Impulse responses. ");
    channel
        .geometry()
        .ifPresent(
            link -> {
              panels.addAll(pulses(link));
              caption.append("Above, the pulse after a release, with the samples marked. Below, ");
              caption.append("the taps. ");
            });
    panels.add(taps("First hop: taps g", "Mean count for a one sent", channel::relayTaps));
    panels.add(taps("Second hop: taps h", "Mean count for a molecule", channel::fusionTaps));
    caption.append("A tap is the sum of one interval’s samples; all but the first interfere.");
    if (lags < channel.symbols()) {
      caption.append(" The first ").append(lags).append(" taps are drawn.");
    }
    if (groups.size() > Pen.DISTINCT) {
      caption.append(" Only ").append(Pen.DISTINCT).append(" distinct relays are drawn.");
    }
    List<LegendKey> keys =
        curves()
            .mapToObj(i -> new LegendKey(label(i), Pen.number(i), List.of(Form.LINE, Form.FILLED)))
            .toList();
    return new Figure("responses", caption + remark, panels, List.of(keys));
  }

  private List<Panel> pulses(Link link) {
    IntFunction<DoubleUnaryOperator> first =
        k ->
            time ->
                link.transmitter().molecules()
                    * link.medium()
                        .observationProbability(
                            link.transmitter().position(), link.relays().get(k).sphere(), time);
    IntFunction<DoubleUnaryOperator> second =
        k ->
            time ->
                link.relayMedium(k)
                    .observationProbability(
                        link.relays().get(k).sphere().centre(), link.fusion().sphere(), time);
    return List.of(
        pulse(
            "First hop: transmitter to relay",
            "Mean molecules inside",
            link.timing().transmit(),
            link.timing().relaySampling(),
            first),
        pulse(
            "Second hop: relay to fusion centre",
            "Chance of being inside",
            link.timing().report(),
            link.timing().fusionSampling(),
            second));
  }

  private Panel pulse(
      String title,
      String quantity,
      double phase,
      Sampling sampling,
      IntFunction<DoubleUnaryOperator> response) {
    Prefix unit = Prefix.fitting(phase);
    List<Series> series = new ArrayList<>();
    for (int i : curves().toArray()) {
      DoubleUnaryOperator pulse = response.apply(groups.get(i).get(0));
      List<Point> samples = trace(pulse, sampling.samples(), m -> m * sampling.step(), unit);
      // The pulse is sharpest just after the release, so the instants crowd there.
      List<Point> curve = trace(pulse, INSTANTS, m -> phase * m * m / INSTANTS / INSTANTS, unit);
      series.add(new Series(Form.LINE, Pen.number(i), curve));
      series.add(new Series(Form.FILLED, Pen.number(i), ErrorCurve.thin(samples, 50)));
    }
    double peak = range(series).getMax();
    return new Panel(
        title,
        Scale.linear("Time since the release (" + unit.symbol() + "s)", 0, unit.of(phase), false),
        Scale.linear(quantity, 0, peak < Scale.SMALLEST ? 1 : peak, false),
        series);
  }

  private static List<Point> trace(
      DoubleUnaryOperator pulse, int count, IntToDoubleFunction time, Prefix unit) {
    return IntStream.rangeClosed(1, count)
        .mapToDouble(time)
        .mapToObj(t -> Point.of(unit.of(t), pulse.applyAsDouble(t)))
        .toList();
  }

  private Panel taps(String title, String quantity, IntFunction<double[]> tapsOf) {
    List<Series> series = new ArrayList<>();
    for (int i : curves().toArray()) {
      double[] taps = tapsOf.apply(groups.get(i).get(0));
      List<Point> points =
          IntStream.range(0, lags)
              .mapToObj(lag -> taps[lag] < Scale.SMALLEST ? Point.GAP : Point.of(lag, taps[lag]))
              .toList();
      series.add(new Series(Form.LINE, Pen.number(i), points));
      series.add(new Series(Form.FILLED, Pen.number(i), points));
    }
    DoubleSummaryStatistics range = range(series);
    Scale y =
        range.getCount() == 0
            ? Scale.linear(quantity + ": always 0", 0, 1, false)
            : Scale.logarithmic(quantity, range.getMin(), range.getMax());
    return new Panel(title, Scale.linear("Lag (symbol intervals)", 0, lags - 1, true), y, series);
  }

  private static DoubleSummaryStatistics range(List<Series> series) {
    return series.stream()
        .flatMap(s -> s.points().stream())
        .mapToDouble(Point::y)
        .filter(Double::isFinite)
        .summaryStatistics();
  }

  private IntStream curves() {
    return IntStream.range(0, Math.min(groups.size(), Pen.DISTINCT));
  }

  private String label(int group) {
    List<Integer> numbers = groups.get(group).stream().map(relay -> relay + 1).toList();
    int last = numbers.get(numbers.size() - 1);
    if (numbers.size() > 2 && last - numbers.get(0) == numbers.size() - 1) {
      return "Relays " + numbers.get(0) + "–" + last;
    }
    return (numbers.size() == 1 ? "Relay " : "Relays ") + Wording.list(numbers);
  }

  private boolean alike(int one, int other) {
    return alike(channel.relayTaps(one), channel.relayTaps(other))
        && alike(channel.fusionTaps(one), channel.fusionTaps(other));
  }

  private boolean alike(double[] one, double[] other) {
    return IntStream.range(0, lags).allMatch(l -> Math.abs(one[l] - other[l]) <= ALIKE * one[l]);
  }
}
