package org.ienr.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.ImmutableMap;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.ienr.study.Comparison;
import org.ienr.study.Estimate;
import org.ienr.study.StudyReport;
import org.ienr.study.StudyReport.OptionSummary;
import org.jspecify.annotations.Nullable;

/** Shows what a study found: each option, and how it compares with the baseline. */
final class StudyDisplay {
  private StudyDisplay() {}

  static void show(Terminal terminal, StudyReport report, Path folder) {
    terminal.result(json(report, folder), lines(report, folder));
  }

  private static List<String> lines(StudyReport report, Path folder) {
    int width = report.options().stream().mapToInt(o -> o.option().length()).reduce(6, Math::max);
    String layout = "%-" + width + "s  %7s %7s %12s %8s %6s  %s";
    List<String> lines = new ArrayList<>();
    lines.add(
        line(
            layout,
            "option",
            "service",
            "worst",
            "unserved kWh",
            "mean gap",
            "failed",
            "against the first (95%)"));
    for (int k = 0; k < report.options().size(); k++) {
      OptionSummary option = report.options().get(k);
      lines.add(
          line(
              layout,
              option.option(),
              figure("%.4f", option.service().mean().value()),
              figure("%.4f", option.service().min()),
              figure("%.0f", option.unservedKwh().mean().value()),
              figure("%.2f%%", 100 * option.meanGap()),
              option.failed(),
              k == 0 ? "" : difference(report.comparisons().get(k - 1).service())));
    }
    lines.add("");
    report.comparisons().forEach(comparison -> lines.add(comparison.sentence()));
    lines.addAll(report.caveats());
    if (report.resumed() > 0) {
      lines.add(report.resumed() + " of " + scenarios(report) + " scenarios were solved earlier.");
    }
    lines.add(
        "The report is " + folder.resolve("report.html") + ", beside results.csv and the plans.");
    return lines;
  }

  private static String difference(Estimate e) {
    return figure("%+.4f", e.value())
        + (Double.isFinite(e.low()) ? line(" (%+.4f to %+.4f)", e.low(), e.high()) : "");
  }

  private static String figure(String layout, double value) {
    return Double.isFinite(value) ? line(layout, value) : "-";
  }

  private static String line(String layout, Object... cells) {
    return String.format(Locale.ROOT, layout, cells).stripTrailing();
  }

  private static int scenarios(StudyReport report) {
    return report.options().stream().mapToInt(option -> option.planned() + option.failed()).sum();
  }

  private static ObjectNode json(StudyReport report, Path folder) {
    ObjectNode json =
        Json.object()
            .put("scenarios", scenarios(report))
            .put("failed", report.failed())
            .put("resumed", report.resumed())
            .put("results", folder.resolve("results.csv").toString())
            .put("report", folder.resolve("report.html").toString());
    ArrayNode options = json.putArray("options");
    for (OptionSummary each : report.options()) {
      ObjectNode option =
          options
              .addObject()
              .put("option", each.option())
              .put("planned", each.planned())
              .put("optimal", each.optimal())
              .put("failed", each.failed())
              .put("meanGap", orNull(each.meanGap()));
      put(option, each.service().mean(), each.unservedKwh().mean(), each.unservedSm3().mean());
    }
    ArrayNode comparisons = json.putArray("comparisons");
    for (Comparison each : report.comparisons()) {
      ObjectNode comparison =
          comparisons
              .addObject()
              .put("option", each.option())
              .put("against", each.against())
              .put("verdict", each.verdict().name())
              .put("pairs", each.pairs())
              .put("gapLow", orNull(each.gapLow()))
              .put("gapHigh", orNull(each.gapHigh()));
      put(comparison, each.service(), each.unservedKwh(), each.unservedSm3());
    }
    report.caveats().forEach(json.putArray("caveats")::add);
    return json;
  }

  private static void put(ObjectNode parent, Estimate service, Estimate kwh, Estimate sm3) {
    ImmutableMap.of("service", service, "unservedKwh", kwh, "unservedSm3", sm3)
        .forEach(
            (key, estimate) ->
                parent
                    .putObject(key)
                    .put("mean", orNull(estimate.value()))
                    .put("low", orNull(estimate.low()))
                    .put("high", orNull(estimate.high())));
  }

  private static @Nullable Double orNull(double value) {
    return Double.isFinite(value) ? value : null;
  }
}
