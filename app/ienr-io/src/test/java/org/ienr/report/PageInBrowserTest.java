package org.ienr.report;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.common.collect.ImmutableList;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.ienr.plan.Outcome;
import org.ienr.plan.PlanStatus;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class PageInBrowserTest {
  private static final PlanReport REPORT = PlanReport.of(Sample.study(), Sample.outcome());
  @TempDir static Path folder;
  private static Browser browser;

  @BeforeAll
  static void start() throws Exception {
    Optional<Path> program = Browser.find();
    assumeTrue(program.isPresent(), "No Chromium is on the PATH, and IENR_BROWSER names none");
    Path profile = Files.createDirectory(folder.resolve("profile"));
    browser = new Browser(program.get(), profile);
    browser.connect(profile);
  }

  @AfterAll
  static void stop() {
    if (browser != null) {
      browser.close();
    }
  }

  @AfterEach
  void noScriptFailedAndNothingWasFetched() {
    assertThat(browser.errors).isEmpty();
    assertThat(browser.requests)
        .filteredOn(url -> !url.startsWith("data:"))
        .singleElement()
        .asString()
        .endsWith("/report.html");
  }

  @Test
  void everyChartIsDrawnAndIdsStayText() throws Exception {
    browser.open(REPORT.write(folder));

    assertThat(count(".chart")).isGreaterThan(10);
    assertThat(count(".chart:has(svg path):has(svg text)")).isEqualTo(count(".chart"));
    assertThat(texts(".timetable svg text"))
        .contains("{b|barge}", "switch tie", "valve v", "generator standby", "Off duty");
    assertThat(texts(".dispatch svg text")).contains("Power barge", "hydrogen (kg)");
    assertThat(texts(".map.power .label")).contains(Sample.CLINIC, Sample.SCHOOL);
    assertThat(texts(".order h3"))
        .containsExactly(Sample.CREW, "fitter", "truck", "{b|barge}", "Control room");
    assertThat(browser.evaluate("document.title").asText())
        .isEqualTo(Sample.study().name().orElseThrow());

    browser.evaluate(
        "document.querySelectorAll('.chart').forEach(chart => echarts.getInstanceByDom(chart)"
            + ".dispatchAction({type: 'showTip', seriesIndex: 0, dataIndex: 0}))");
    assertThat(texts(".tip strong")).contains(Sample.CREW + ", 22:00 – 23:00");
    assertThat(count("img, b")).isZero();
  }

  @Test
  void theSliderMovesTheMapsThroughThePlan() throws Exception {
    browser.open(REPORT.write(folder));
    assertThat(texts(".status"))
        .containsExactly("80 of 180 kW · 2 of 3 loads", "0 of 40 Sm³/h · 0 of 1 loads");

    browser.evaluate("document.querySelector('input[type=range]').focus()");
    pressRight(2);
    assertThat(texts("output")).containsExactly("00:00 day 2 – 01:00 day 2");
    assertThat(texts(".status"))
        .containsExactly(
            "180 of 180 kW · 3 of 3 loads · 1 local island", "40 of 40 Sm³/h · 1 of 1 loads");
    assertThat(texts("[data-mark=damage] title"))
        .singleElement()
        .asString()
        .startsWith("branch 1-2: under repair");
    assertThat(texts("[data-mark=unit] title")).containsExactly("{b|barge}: Feed power node =1+1");

    pressRight(2);
    assertThat(texts("[data-mark=damage] title")).containsExactly("branch spur: broken");
    assertThat(texts("[data-mark=unserved] title"))
        .singleElement()
        .asString()
        .startsWith("node farm");

    browser.evaluate(
        "for (const k of [1, 2, 3]) document.querySelector('.map.power .zoom button').click()");
    assertThat(texts(".map.power .label")).contains(Sample.SCHOOL).doesNotContain("s", "farm");
  }

  @Test
  void eachWorkOrderPrintsOnAPageOfItsOwn() throws Exception {
    browser.open(REPORT.write(folder));
    int whole = printedPages();

    browser.evaluate(
        "window.print = () => {}; document.querySelector('nav button:last-child').click()");
    assertThat(printedPages()).isEqualTo(5).isLessThan(whole);
    browser.evaluate("document.querySelectorAll('.order button')[2].click()");
    assertThat(printedPages()).isEqualTo(1);
    assertThat(printedPages()).isEqualTo(whole);
  }

  @Test
  void severalPlansAreComparedAndEachCanBeChosen() throws Exception {
    Outcome none =
        new Outcome(
            PlanStatus.INFEASIBLE,
            Optional.empty(),
            Optional.empty(),
            OptionalDouble.empty(),
            OptionalDouble.empty(),
            OptionalDouble.empty(),
            Duration.ZERO,
            ImmutableList.of(),
            ImmutableList.of("The bands do not meet."));
    browser.open(
        PlanReport.of("none", Sample.study(), none)
            .and("a", Sample.study(), Sample.outcome())
            .and("b", Sample.study(), Sample.outcome())
            .write(folder));
    assertThat(texts(".comparison svg text")).contains("a", "b");
    assertThat(texts("article:not([hidden]) li")).containsExactly("The bands do not meet.");

    browser.evaluate(
        "{ const plans = document.querySelector('nav select'); plans.value = 'b'; plans.dispatchEvent(new Event('change')); }");
    browser.awaitDrawing();
    assertThat(texts("article:not([hidden]) > header .kicker"))
        .containsExactly("Restoration plan: b");
    assertThat(count("article:not([hidden]) .chart:has(svg)")).isGreaterThan(10);
  }

  private static void pressRight(int times) throws Exception {
    for (int k = 0; k < times; k++) {
      browser.call(
          "Input.dispatchKeyEvent",
          Map.of("type", "keyDown", "key", "ArrowRight", "windowsVirtualKeyCode", 39));
    }
  }

  private static int printedPages() throws Exception {
    String pdf =
        new String(
            Base64.getDecoder()
                .decode(browser.call("Page.printToPDF", Map.of()).get("data").asText()),
            ISO_8859_1);
    return (int) Pattern.compile("/Type /Page\\b").matcher(pdf).results().count();
  }

  private static int count(String selector) throws Exception {
    return texts(selector).size();
  }

  private static List<String> texts(String selector) throws Exception {
    List<String> texts = new ArrayList<>();
    browser
        .evaluate(
            "[...document.querySelectorAll('" + selector + "')].map(node => node.textContent)")
        .forEach(text -> texts.add(text.asText()));
    return texts;
  }
}
