package org.ienr.bench;

import com.google.common.collect.ImmutableList;
import java.awt.AWTError;
import java.awt.BasicStroke;
import java.awt.Color;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.ienr.cases.internal.UserText;
import org.knowm.xchart.BitmapEncoder;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYChartBuilder;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.Styler;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** Draws performance profiles, one above the other. */
final class ProfilePlot {
  /** Colours that stay apart for colour-blind readers. */
  private static final ImmutableList<Integer> COLORS =
      ImmutableList.of(0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x000000);

  private ProfilePlot() {}

  static void write(Map<String, Profile> byTitle, Path file) throws IOException {
    try {
      List<XYChart> charts = new ArrayList<>();
      byTitle.forEach((title, profile) -> charts.add(chart(title, profile)));
      BitmapEncoder.saveBitmap(
          List.copyOf(charts), charts.size(), 1, file.toString(), BitmapEncoder.BitmapFormat.PNG);
    } catch (LinkageError | InternalError | AWTError e) {
      throw new IOException(
          file + " cannot be drawn. Install fontconfig and a font, and run the bench again.", e);
    }
  }

  private static XYChart chart(String title, Profile profile) {
    XYChart chart =
        new XYChartBuilder()
            .width(900)
            .height(400)
            .title(title)
            .xAxisTitle("within this factor of the best")
            .yAxisTitle("share of runs, %")
            .build();
    // The axis holds the factor's logarithm, since XChart's own labels only whole decades.
    double widest =
        profile.ratios().values().stream().filter(Double::isFinite).reduce(2.0, Math::max);
    double end = Math.pow(widest, 1.05);
    chart
        .getStyler()
        .setDefaultSeriesRenderStyle(XYSeries.XYSeriesRenderStyle.Step)
        .setYAxisMin(0.0)
        .setYAxisMax(100.0)
        .setxAxisTickLabelsFormattingFunction(ProfilePlot::factorLabel)
        .setLegendPosition(Styler.LegendPosition.OutsideE)
        .setLegendSeriesLineLength(40)
        .setChartBackgroundColor(Color.WHITE);
    int line = 0;
    for (Contender contender : profile.ratios().keySet()) {
      double[] factors =
          DoubleStream.concat(
                  DoubleStream.of(1, end),
                  profile.ratios().get(contender).stream().mapToDouble(ratio -> ratio))
              .filter(Double::isFinite)
              .distinct()
              .sorted()
              .toArray();
      chart
          .addSeries(
              UserText.printable(contender.toString()),
              Arrays.stream(factors).map(factor -> Math.log(factor) / Math.log(2)).toArray(),
              Arrays.stream(factors).map(at -> 100 * profile.share(contender, at)).toArray())
          .setMarker(SeriesMarkers.NONE)
          .setLineColor(new Color(COLORS.get(line % COLORS.size())))
          .setLineStyle(stroke(line++));
    }
    return chart;
  }

  private static String factorLabel(double logarithm) {
    double factor = Math.pow(2, logarithm);
    return UserText.number(factor < 10 ? Math.rint(100 * factor) / 100 : Math.rint(factor));
  }

  /** Later lines are dashed, so that one which lies on another leaves it visible. */
  private static BasicStroke stroke(int line) {
    float[] dashes = {2 + 12f / (1 + line % 4), 4};
    return line == 0
        ? new BasicStroke(2.5f)
        : new BasicStroke(2.5f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_MITER, 10, dashes, 0);
  }
}
