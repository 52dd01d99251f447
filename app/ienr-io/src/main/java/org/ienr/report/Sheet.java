package org.ienr.report;

import java.util.ArrayList;
import java.util.List;

/** The markup of one plan, and the figures that the script draws into it. */
final class Sheet {
  final Html html;
  private final int number;
  private final List<Json> figures = new ArrayList<>();

  Sheet(Html html, int number) {
    this.html = html;
    this.number = number;
  }

  /** Opens a section that the navigation lists. */
  void section(String key, String title) {
    html.open("section." + key, "id", key + "-" + number).add("h2", title);
  }

  void figure(String title, Json drawing) {
    html.open("figure").add("figcaption", title);
    html.add(
        "div.chart", "", "data-figure", "" + figures.size(), "role", "img", "aria-label", title);
    html.close();
    figures.add(drawing);
  }

  /** Adds small charts side by side, under a heading, if there are any. */
  void gallery(String heading, List<TimeChart> charts) {
    if (!charts.isEmpty()) {
      html.add("h3", heading).open("div.gallery");
      charts.forEach(chart -> figure(chart.title(), chart.json().put("small", true)));
      html.close();
    }
  }

  /** Adds charts two abreast, or one alone at full width. */
  void row(List<TimeChart> charts) {
    html.open("div.columns");
    charts.forEach(chart -> figure(chart.title(), chart.json()));
    html.close();
  }

  List<Json> figures() {
    return figures;
  }
}
