package org.ienr.benchmarks;

import com.google.common.collect.ImmutableList;
import java.awt.BasicStroke;
import java.awt.Color;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.knowm.xchart.BitmapEncoder;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYChartBuilder;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.lines.SeriesLines;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** Draws service and bound against time for some runs of one case. */
final class ProgressPlot {
  /** Colours that stay apart for colour-blind readers. */
  private static final ImmutableList<Integer> COLORS =
      ImmutableList.of(0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7);

  private ProgressPlot() {}

  static void write(String title, Map<String, Trial> runs, Path file) throws IOException {
    XYChart chart =
        new XYChartBuilder()
            .width(960)
            .height(480)
            .title(title)
            .xAxisTitle("seconds from process start")
            .yAxisTitle("service, and bound on the objective")
            .build();
    chart
        .getStyler()
        .setDefaultSeriesRenderStyle(XYSeries.XYSeriesRenderStyle.Step)
        .setXAxisLogarithmic(true)
        .setXAxisMin(1.0)
        .setChartBackgroundColor(Color.WHITE);
    int line = 0;
    for (Map.Entry<String, Trial> run : runs.entrySet()) {
      Color color = new Color(COLORS.get(line++ % COLORS.size()));
      add(
          chart,
          run.getKey() + ": service",
          run.getValue(),
          Trial.Sample::service,
          color,
          SeriesLines.SOLID);
      add(
          chart,
          run.getKey() + ": bound",
          run.getValue(),
          Trial.Sample::bound,
          color,
          SeriesLines.DASH_DASH);
    }
    BitmapEncoder.saveBitmap(chart, file.toString(), BitmapEncoder.BitmapFormat.PNG);
  }

  private static void add(
      XYChart chart,
      String name,
      Trial run,
      ToDoubleFunction<Trial.Sample> figure,
      Color color,
      BasicStroke stroke) {
    List<Trial.Sample> known =
        run.trace().stream().filter(sample -> !Double.isNaN(figure.applyAsDouble(sample))).toList();
    if (!known.isEmpty()) {
      double[] times =
          DoubleStream.concat(
                  known.stream().mapToDouble(sample -> Math.max(1, sample.seconds())),
                  DoubleStream.of(run.seconds()))
              .toArray();
      double[] values =
          Stream.concat(known.stream(), Stream.of(known.get(known.size() - 1)))
              .mapToDouble(figure)
              .toArray();
      chart
          .addSeries(name, times, values)
          .setMarker(SeriesMarkers.NONE)
          .setLineColor(color)
          .setLineStyle(stroke);
    }
  }
}
