package org.ienr.report;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;

/** A timetable: named rows of bars. */
final class Gantt {
  /** About a page: a longer chart would leave its time axis out of sight. */
  private static final int MOST_ROWS = 40;

  private final List<String> rows = new ArrayList<>();
  private final ListMultimap<Integer, Json> barsByPage = ArrayListMultimap.create();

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
    int row = rows.size() - 1;
    barsByPage.put(
        row / MOST_ROWS,
        new Json()
            .put("row", row % MOST_ROWS)
            .put("first", first)
            .put("last", last)
            .put("name", style.name())
            .put("tone", style.tone())
            .put("height", style.height())
            .put("label", label)
            .put("tip", tip));
  }

  /** Adds the figure, if it has a row. A long one comes in parts, all but the first folded away. */
  void addTo(Sheet sheet, String title) {
    List<List<String>> pages = Lists.partition(rows, MOST_ROWS);
    for (int page = 0; page < pages.size(); page++) {
      List<String> names = pages.get(page);
      int before = page * MOST_ROWS;
      String part =
          title + ", " + (before + 1) + " to " + (before + names.size()) + " of " + rows.size();
      Json drawing =
          new Json().put("type", "gantt").put("rows", names).put("bars", barsByPage.get(page));
      if (page == 0) {
        sheet.figure(pages.size() == 1 ? title : part, drawing);
      } else {
        sheet.html.open("details.more").add("summary", part);
        sheet.figure(part, drawing);
        sheet.html.close();
      }
    }
  }
}
