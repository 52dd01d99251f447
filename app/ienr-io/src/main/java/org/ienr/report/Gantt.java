package org.ienr.report;

import java.util.ArrayList;
import java.util.List;

/** A timetable: named rows of bars. */
final class Gantt {
  private final List<String> rows = new ArrayList<>();
  private final List<Json> bars = new ArrayList<>();

  /** How a bar looks, and what the legend calls it. */
  record Style(String name, String tone, double height) {
    static Style full(String name, String tone) {
      return new Style(name, tone, 1);
    }

    static Style thin(String name, String tone) {
      return new Style(name, tone, 0.22);
    }
  }

  /** Starts a row, to which later bars belong. */
  void row(String name) {
    rows.add(name);
  }

  void bar(int first, int last, Style style, String label, String tip) {
    bars.add(
        new Json()
            .put("row", rows.size() - 1)
            .put("first", first)
            .put("last", last)
            .put("name", style.name())
            .put("tone", style.tone())
            .put("height", style.height())
            .put("label", label)
            .put("tip", tip));
  }

  /** Adds the figure, if it has a row. */
  void addTo(Sheet sheet, String title) {
    if (!rows.isEmpty()) {
      sheet.figure(title, new Json().put("type", "gantt").put("rows", rows).put("bars", bars));
    }
  }
}
