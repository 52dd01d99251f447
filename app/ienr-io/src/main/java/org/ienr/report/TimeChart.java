package org.ienr.report;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ienr.plan.Series;

/** A chart of values over the horizon. A tone is a colour and a pattern, named in the script. */
final class TimeChart {
  private final String title;
  private final String unit;
  private final List<Json> series = new ArrayList<>();
  private final Json json = new Json();

  TimeChart(String title, String unit) {
    this.title = title;
    this.unit = unit;
  }

  /** Adds stacked bars, unless they are all nought. */
  @CanIgnoreReturnValue
  TimeChart bars(String name, String tone, Series values) {
    if (!isNought(values)) {
      add("bars", name, tone, values);
    }
    return this;
  }

  /** Adds a value that holds throughout each step. */
  @CanIgnoreReturnValue
  TimeChart steps(String name, String tone, Series values) {
    add("steps", name, tone, values);
    return this;
  }

  /** Adds a value at the middle of each step, with a symbol of its own. */
  @CanIgnoreReturnValue
  TimeChart line(String name, String tone, Series values) {
    add("line", name, tone, values);
    return this;
  }

  /** Adds a stock, whose values are those at the end of each step. */
  @CanIgnoreReturnValue
  TimeChart level(String name, double initial, Series values) {
    add("level", name, "ink", values).put("initial", initial);
    return this;
  }

  @CanIgnoreReturnValue
  TimeChart limit(String name, Series values) {
    add("limit", name, "limit", values);
    return this;
  }

  /** Adds a remark to each step's tooltip. */
  @CanIgnoreReturnValue
  TimeChart notes(List<String> byStep) {
    json.put("notes", byStep);
    return this;
  }

  /** Lets the axis leave out zero. */
  @CanIgnoreReturnValue
  TimeChart zoomed() {
    json.put("zoomed", true);
    return this;
  }

  /** Gives the chart its own times, which need not be the plan's. */
  @CanIgnoreReturnValue
  TimeChart times(List<String> boundaries) {
    json.put("times", boundaries);
    return this;
  }

  private Json add(String shape, String name, String tone, Series values) {
    Json one =
        new Json().put("shape", shape).put("name", name).put("tone", tone).put("values", values);
    series.add(one);
    return one;
  }

  static boolean isNought(Series values) {
    return IntStream.rangeClosed(1, values.steps())
        .allMatch(step -> Math.abs(values.at(step)) <= Words.NEGLIGIBLE);
  }

  String title() {
    return unit.isEmpty() ? title : title + " (" + unit + ")";
  }

  Json json() {
    return json.put("type", "time").put("unit", unit).put("series", series);
  }
}
