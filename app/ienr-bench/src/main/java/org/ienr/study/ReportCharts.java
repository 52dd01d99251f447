package org.ienr.study;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.common.io.Resources;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** The scripts that draw the report's charts, with their data. The tables need none of them. */
final class ReportCharts {
  private static final String ECHARTS = "/org/ienr/report/echarts/";
  private static final int MOST_POINTS = 200;

  private ReportCharts() {}

  static String scripts(Results results, StudyReport report, boolean hasGas, int mostAssets)
      throws IOException {
    Map<String, Object> data = new LinkedHashMap<>();
    data.put("options", results.study.options.stream().map(Option::name).toList());
    data.put("service", curves(results, Row::service));
    data.put("kwh", curves(results, Row::unservedKwh));
    data.put("sm3", hasGas ? curves(results, Row::unservedSm3) : List.of());
    data.put(
        "differences",
        report.comparisons().subList(0, report.options().size() - 1).stream()
            .map(c -> bar(c.option(), c.service(), c.gapLow(), c.gapHigh()))
            .toList());
    data.put(
        "assets",
        report.assets().stream()
            .limit(mostAssets)
            .map(a -> bar(a.asset(), a.loss(), a.loss().value(), a.loss().value()))
            .toList());
    // With no "<" left, no name can end the script.
    String json = new ObjectMapper().writeValueAsString(data).replace("<", "\\u003c");
    return "<script type=\"application/json\" id=\"data\">"
        + json
        + "</script>\n<script>"
        + resource(ECHARTS + "dist/echarts.min.js")
        + "</script>\n<script>"
        + resource("report.js")
        + "</script>\n";
  }

  static String resource(String name) throws IOException {
    return Resources.toString(Resources.getResource(ReportCharts.class, name), UTF_8);
  }

  /** Returns the terms under which the charts' library is passed on. */
  static String licence() throws IOException {
    return resource(ECHARTS + "NOTICE")
        + resource(ECHARTS + "LICENSE")
        + resource(ECHARTS + "licenses/LICENSE-d3");
  }

  /** Returns each option's empirical distribution: a value, and the percentage at or below it. */
  private static List<List<double[]>> curves(Results results, ToDoubleFunction<Row> figure) {
    return results.options().mapToObj(option -> curve(results.values(option, figure))).toList();
  }

  private static List<double[]> curve(double[] values) {
    Arrays.sort(values);
    int points = Math.min(MOST_POINTS, values.length);
    List<double[]> curve = new ArrayList<>();
    for (long k = 0; k <= points && points > 0; k++) {
      int count = (int) (k * values.length / points);
      curve.add(new double[] {values[Math.max(0, count - 1)], 100.0 * count / values.length});
    }
    return curve;
  }

  private static List<Object> bar(String name, Estimate estimate, double from, double to) {
    return List.of(name, estimate.value(), estimate.low(), estimate.high(), from, to);
  }
}
