package org.ienr.study;

import static java.util.stream.Collectors.joining;

import com.google.common.html.HtmlEscapers;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ienr.cases.Damage;
import org.ienr.cases.internal.UserText;
import org.ienr.study.StudyReport.AssetCost;
import org.ienr.study.StudyReport.Distribution;
import org.ienr.study.StudyReport.OptionSummary;
import org.ienr.study.StudyReport.WorstStorm;

/** The report as one page that needs no network. Its size does not grow with the storms. */
final class ReportPage {
  private static final int ASSETS_SHOWN = 15;
  private static final int FAILURES_SHOWN = 20;
  private static final String SERVICE = "%.4f";
  private static final String ENERGY = "%,.0f";

  private final Results results;
  private final StudyReport report;
  private final boolean hasGas;
  private final StringBuilder page = new StringBuilder();

  ReportPage(Results results, StudyReport report) {
    this.results = results;
    this.report = report;
    hasGas = results.study.options.stream().anyMatch(o -> !o.system().gas().nodes().isEmpty());
  }

  String html() throws IOException {
    Study study = results.study;
    page.append("<!doctype html>\n<html lang=\"en\"><head><meta charset=\"utf-8\">\n")
        .append("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n");
    text("title", study.name);
    page.append("<style>")
        .append(ReportCharts.resource("report.css"))
        .append("</style></head><body>\n");
    text("h1", study.name);
    note(
        format(
            "%,d %s storms, each met by %d options. Solved with %s. Full service is %s.",
            results.stormCount(),
            study.storms.isSampled() ? "sampled" : "listed",
            study.options.size(),
            study.settings,
            UserText.number(results.option(0).fullService())));
    findings();
    comparisons();
    distributions();
    worstStorms();
    assets();
    failures();
    page.append("<details class=\"note\">");
    text("summary", "Made by ienr. Charts by Apache ECharts, under the Apache License 2.0.");
    page.append("<pre>")
        .append(HtmlEscapers.htmlEscaper().escape(ReportCharts.licence()))
        .append("</pre></details>\n");
    return page.append(ReportCharts.scripts(results, report, hasGas, ASSETS_SHOWN))
        .append("</body></html>\n")
        .toString();
  }

  private void findings() {
    page.append("<ul class=\"findings\">\n");
    for (Comparison each : report.comparisons().subList(0, report.options().size() - 1)) {
      boolean settled = each.verdict().compareTo(Comparison.Verdict.SAME) <= 0;
      text(
          settled ? "li" : "li class=\"doubt\"",
          each.sentence() + " Mean difference: " + signed(SERVICE, each.service()) + ".");
    }
    report.caveats().forEach(caveat -> text("li class=\"caveat\"", caveat));
    page.append("</ul>\n");
  }

  private void comparisons() {
    if (report.comparisons().isEmpty()) {
      return;
    }
    text("h2", "Paired differences");
    note(
        "Each option less the other, in the same storms, with 95% confidence intervals. The range"
            + " within the gaps is where the mean difference in service could lie if every solve were finished."
            + " A verdict shares the 5% risk among all pairs, and counts every gap and failed solve"
            + " against the leader.");
    chart("differences");
    table(
        2,
        List.of(
            "Option",
            "Against",
            "Service",
            "Within the gaps",
            "Unserved kWh",
            hasGas ? "Unserved Sm³" : "",
            "Won, lost, pairs",
            "Verdict"),
        report.comparisons(),
        c ->
            List.of(
                c.option(),
                c.against(),
                signed(SERVICE, c.service()),
                figure("%+.4f", c.gapLow()) + " to " + figure("%+.4f", c.gapHigh()),
                signed(ENERGY, c.unservedKwh()),
                signed(ENERGY, c.unservedSm3()),
                c.wins() + ", " + c.losses() + ", " + c.pairs(),
                c.verdict().name().toLowerCase(Locale.ROOT).replace('_', ' ')));
  }

  private void distributions() {
    distribution("Service", "service", SERVICE, OptionSummary::service);
    distribution("Unserved power, in kWh", "kwh", ENERGY, OptionSummary::unservedKwh);
    if (hasGas) {
      distribution("Unserved gas, in Sm³", "sm3", ENERGY, OptionSummary::unservedSm3);
    }
    text("h2", "Solves");
    table(
        1,
        List.of("Option", "With a plan", "Proven optimal", "Without a plan", "Mean gap"),
        report.options(),
        o ->
            List.of(
                o.option(),
                o.planned(),
                o.optimal(),
                o.failed(),
                figure("%.2f%%", 100 * o.meanGap())));
  }

  private void distribution(
      String title, String id, String layout, Function<OptionSummary, Distribution> of) {
    text("h2", title);
    chart(id);
    table(
        1,
        List.of("Option", "Mean (95% interval)", "Least", "10%", "Median", "90%", "Most"),
        report.options(),
        option -> {
          Distribution d = of.apply(option);
          return Stream.concat(
                  Stream.of(option.option(), interval(layout, d.mean())),
                  Stream.of(d.min(), d.p10(), d.median(), d.p90(), d.max())
                      .map(v -> figure(layout, v)))
              .toList();
        });
  }

  private void worstStorms() {
    text("h2", "The worst storms");
    note(
        "Service in the storms where the baseline does worst. A storm's plans and cases are the files in plans/ and cases/ that begin with its code.");
    List<String> headings = new ArrayList<>(List.of("Storm", "Code", "Damage"));
    report.options().forEach(option -> headings.add(option.option()));
    table(3, headings, report.worstStorms(), ReportPage::cells);
  }

  private static List<String> cells(WorstStorm worst) {
    List<String> cells = new ArrayList<>();
    cells.add(worst.storm().name());
    cells.add(Scenarios.id(worst.index(), 0).replace("-o1", ""));
    cells.add(worst.storm().damage().stream().map(Damage::key).collect(joining(", ")));
    worst.service().forEach(v -> cells.add(v.isNaN() ? "no plan" : format(SERVICE, v)));
    return cells;
  }

  private void assets() {
    text("h2", "The assets whose damage costs most");
    note(
        "Service lost under "
            + UserText.quote(results.option(0).name())
            + ". "
            + results.assetMethod());
    if (report.assets().isEmpty()) {
      text("p", "No asset can be rated from these storms.");
      return;
    }
    chart("assets");
    List<AssetCost> shown = report.assets().stream().limit(ASSETS_SHOWN).toList();
    table(
        1,
        List.of(
            "Asset",
            "Damaged in",
            "Loss when damaged (95% interval)",
            "Loss per storm",
            "Beyond chance"),
        shown,
        a ->
            List.of(
                a.asset(),
                a.damaged(),
                interval(SERVICE, a.loss()),
                figure(SERVICE, a.expectedLoss()),
                a.clear() ? "yes" : "no"));
    note(
        format(
            "%d of %d rated assets; assets.csv has all. \"Beyond chance\" allows for having looked at that many.",
            shown.size(), report.assets().size()));
  }

  private void failures() {
    if (report.failed() == 0) {
      return;
    }
    text("h2", "Scenarios without a plan");
    List<List<String>> rows = new ArrayList<>();
    for (int storm = 0; storm < results.stormCount(); storm++) {
      for (int option = 0; option < report.options().size(); option++) {
        Row row = results.row(storm, option);
        if (!row.hasPlan() && rows.size() < FAILURES_SHOWN) {
          rows.add(
              List.of(
                  Scenarios.id(storm, option),
                  results.option(option).name(),
                  row.status().name(),
                  row.reason()));
        }
      }
    }
    table(4, List.of("Scenario", "Option", "Status", "Reason"), rows, row -> row);
    note(format("%d of %d; results.csv has all.", rows.size(), report.failed()));
  }

  /** The first columns hold words, and the rest figures. One with an empty heading is left out. */
  private <T> void table(
      int words, List<String> headings, List<T> rows, Function<T, List<?>> cells) {
    page.append("<div class=\"table\"><table>\n");
    line("th", words, headings, headings);
    rows.forEach(row -> line("td", words, headings, cells.apply(row)));
    page.append("</table></div>\n");
  }

  private void line(String tag, int words, List<String> headings, List<?> cells) {
    page.append("<tr>");
    for (int k = 0; k < cells.size(); k++) {
      if (!headings.get(k).isEmpty()) {
        text(k < words ? tag : tag + " class=\"figure\"", cells.get(k).toString());
      }
    }
    page.append("</tr>\n");
  }

  private void chart(String id) {
    page.append("<div class=\"chart\" id=\"").append(id).append("\"></div>\n");
  }

  private void note(String words) {
    text("p class=\"note\"", words);
  }

  /** All text reaches the page through here. */
  private void text(String tag, String words) {
    page.append('<')
        .append(tag)
        .append('>')
        .append(HtmlEscapers.htmlEscaper().escape(UserText.printable(words)))
        .append("</")
        .append(tag.replaceFirst(" .*", ""))
        .append('>');
  }

  private static String signed(String layout, Estimate estimate) {
    return interval(layout.replace("%", "%+"), estimate);
  }

  private static String interval(String layout, Estimate e) {
    return figure(layout, e.value())
        + (Double.isFinite(e.low())
            ? " (" + figure(layout, e.low()) + " to " + figure(layout, e.high()) + ")"
            : "");
  }

  private static String figure(String layout, double value) {
    return Double.isFinite(value)
        ? format(layout, Math.abs(value) < Results.NEGLIGIBLE ? 0 : value)
        : "–";
  }

  private static String format(String layout, Object... values) {
    return String.format(Locale.ROOT, layout, values);
  }
}
