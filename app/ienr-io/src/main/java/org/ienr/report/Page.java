package org.ienr.report;

import com.google.common.io.Resources;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Puts the page together: its markup, its data, its scripts and the chart library. */
final class Page {
  /** The browser itself then refuses to fetch anything. */
  private static final String POLICY =
      "default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:";

  private Page() {}

  static String of(List<Scene> scenes) {
    Html body = new Html();
    List<Json> plans = new ArrayList<>();
    body.add("nav", "", "aria-label", "Sections").open("main");
    Sheet comparison = new Sheet(body, 0);
    if (scenes.size() > 1) {
      Comparison.write(comparison, scenes);
    }
    for (Scene scene : scenes) {
      body.open("article.plan", "data-name", scene.name());
      plans.add(plan(new Sheet(body, plans.size() + 1), scene, scenes.size() > 1));
      body.close();
    }
    body.close();
    body.add("noscript", "The maps and charts need JavaScript. Everything else is shown.");
    body.open("footer").open("details");
    body.add("summary", "Made by ienr. Charts by Apache ECharts, under the Apache License 2.0.");
    body.open("pre");
    Stream.of("NOTICE", "LICENSE", "licenses/LICENSE-d3")
        .flatMap(name -> resource("echarts/" + name).lines())
        .forEach(line -> body.add("span", line.replace('\t', ' ')));
    body.close().close().close();
    Json data = new Json().put("comparison", comparison.figures()).put("plans", plans);
    return String.join(
        "\n",
        "<!DOCTYPE html>",
        "<html lang=\"en\"><head><meta charset=\"utf-8\">",
        "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">",
        "<meta http-equiv=\"Content-Security-Policy\" content=\"" + POLICY + "\">",
        "<link rel=\"icon\" href=\"data:,\">",
        new Html().add("title", scenes.get(0).title()).toString(),
        "<style>" + resource("report.css") + "</style></head><body>",
        body.toString(),
        "<script type=\"application/json\" id=\"data\">" + data.embeddable() + "</script>",
        script("echarts/dist/echarts.min.js"),
        script("common.js"),
        script("charts.js"),
        script("marks.js"),
        script("map.js"),
        script("player.js"),
        script("page.js"),
        "</body></html>",
        "");
  }

  private static Json plan(Sheet sheet, Scene scene, boolean named) {
    Clock clock = new Clock(scene.study().horizon());
    sheet
        .html
        .open("header")
        .add("p.kicker", named ? "Restoration plan: " + scene.name() : "Restoration plan");
    sheet.html.add("h1", scene.title()).add("p.horizon", clock.describe()).close();
    Verdict.write(sheet.html, scene);
    Json json = new Json().put("times", times(clock)).put("figures", sheet.figures());
    scene
        .facts()
        .ifPresent(
            facts -> {
              new Summary(sheet, facts, scene.outcome()).write();
              json.put("map", new MapData(facts).write(sheet));
              new Timetables(sheet, facts).write();
              new FuelCharts(sheet, facts).write();
              new DemandCharts(sheet, facts).write();
              new DispatchCharts(sheet, facts).write();
              new LevelCharts(sheet, facts).write();
              new Checks(sheet, facts, scene.outcome()).write();
              new WorkOrders(sheet, facts, scene, named).write();
            });
    return json;
  }

  /** Returns the times at which steps begin, and the time at which the last one ends. */
  static List<String> times(Clock clock) {
    return IntStream.rangeClosed(1, clock.horizon().steps() + 1).mapToObj(clock::start).toList();
  }

  private static String script(String name) {
    return "<script>" + resource(name) + "</script>";
  }

  private static String resource(String name) {
    try {
      return Resources.toString(Resources.getResource(Page.class, name), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot read the report's own " + name, e);
    }
  }
}
