package org.ienr.study;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableList;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.ienr.jobs.internal.ResultLog;
import org.ienr.study.StudyReport.AssetCost;
import org.ienr.study.StudyReport.Distribution;
import org.ienr.study.StudyReport.OptionSummary;

/** The report's figures as CSV files. */
final class ReportTables {
  private static final ImmutableList<String> FIGURES =
      ImmutableList.of("service", "unservedKwh", "unservedSm3");

  private ReportTables() {}

  static void write(StudyReport report, Path folder) throws IOException {
    ResultLog.write(
        folder.resolve("summary.csv"),
        columns(
            "option planned optimal failed meanGap",
            "Mean",
            "Low",
            "High",
            "Min",
            "P10",
            "Median",
            "P90",
            "Max"),
        report.options().stream().map(ReportTables::cells).toList());
    ResultLog.write(
        folder.resolve("differences.csv"),
        columns("option against verdict pairs wins losses gapLow gapHigh", "", "Low", "High"),
        report.comparisons().stream().map(ReportTables::cells).toList());
    ResultLog.write(
        folder.resolve("assets.csv"),
        List.of("asset", "damaged", "loss", "lossLow", "lossHigh", "expectedLoss", "clear"),
        report.assets().stream().map(ReportTables::cells).toList());
  }

  private static List<String> columns(String first, String... endings) {
    return Stream.concat(
            Splitter.on(' ').splitToStream(first),
            FIGURES.stream().flatMap(figure -> Stream.of(endings).map(figure::concat)))
        .toList();
  }

  private static List<Object> cells(OptionSummary o) {
    return flat(
        o.option(),
        o.planned(),
        o.optimal(),
        o.failed(),
        o.meanGap(),
        o.service(),
        o.unservedKwh(),
        o.unservedSm3());
  }

  private static List<Object> cells(Comparison c) {
    return flat(
        c.option(),
        c.against(),
        c.verdict(),
        c.pairs(),
        c.wins(),
        c.losses(),
        c.gapLow(),
        c.gapHigh(),
        c.service(),
        c.unservedKwh(),
        c.unservedSm3());
  }

  private static List<Object> cells(AssetCost a) {
    return flat(a.asset(), a.damaged(), a.loss(), a.expectedLoss(), a.clear());
  }

  private static List<Object> flat(Object... values) {
    List<Object> cells = new ArrayList<>();
    for (Object value : values) {
      if (value instanceof Distribution d) {
        cells.addAll(flat(d.mean(), d.min(), d.p10(), d.median(), d.p90(), d.max()));
      } else if (value instanceof Estimate e) {
        cells.addAll(flat(e.value(), e.low(), e.high()));
      } else {
        cells.add(value instanceof Double number && !Double.isFinite(number) ? "" : value);
      }
    }
    return cells;
  }
}
