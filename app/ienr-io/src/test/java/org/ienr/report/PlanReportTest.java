package org.ienr.report;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.ienr.cases.Case;
import org.ienr.cases.Horizon;
import org.ienr.plan.Violation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlanReportTest {
  private static final PlanReport REPORT = PlanReport.of(Sample.study(), Sample.outcome());

  @Test
  void aCrewsOrdersAreInClockTimeOverMidnightAndKeepToItsShift() throws IOException {
    assertThat(rows(REPORT, "work-orders", "unit", "from", "until", "site", "order", "note"))
        .containsSubsequence(
            Sample.CREW + "|22:00|23:00|north|Drive to north|From depot",
            Sample.CREW + "|23:00|01:00 day 2|north|Repair branch 1-2|Finished by 01:00 day 2",
            Sample.CREW + "|01:00 day 2|02:00 day 2|north|Stand by|",
            Sample.CREW + "|02:00 day 2|04:00 day 2|north|Off duty|",
            "fitter|23:00|00:00 day 2|pit|Repair valve v|Finished by 00:00 day 2",
            "truck|23:00|00:00 day 2|yard|Unload 100 L into day tank|Then on board: 0 L");
  }

  @Test
  void withNoStartTimesAreElapsed() throws IOException {
    PlanReport report = PlanReport.of(Sample.study(Horizon.of(6, 0.5)), Sample.outcome());

    assertThat(report.html()).contains("+0:00 – +3:00", "hours and minutes from the start");
    assertThat(rows(report, "work-orders", "from", "until", "order"))
        .contains("0:30|1:30|Repair branch 1-2");
  }

  @Test
  void theControlRoomOpensBeforeItCloses() throws IOException {
    assertThat(rows(REPORT, "control-orders", "step", "order"))
        .containsExactly(
            "1|Open switch link (nodes </script> and =1+1)",
            "1|See that valve v is shut",
            "1|See that regulator reducer is open",
            "1|Close switch tie (nodes s and =1+1)",
            "1|Serve only the power loads at =1+1, farm",
            "2|Start generator standby on diesel",
            "2|Pick up the power loads at </script>",
            "3|Put valve v back in service",
            "3|Open valve v",
            "3|Pick up the gas loads at homes",
            "4|Put branch 1-2 back in service",
            "4|Stop generator standby",
            "5|Branch spur fails: isolate it",
            "5|Drop the power loads at farm");
  }

  @Test
  void aDroppedLoadAndLaterDamageAreNotBack() throws IOException {
    assertThat(rows(REPORT, "loads", "node", "back_time")).contains("</script>|23:00", "farm|");
    assertThat(rows(REPORT, "repairs", "kind", "asset", "broken_step", "back_step"))
        .containsExactly("branch|'1-2|1|4", "branch|spur|5|", "valve|v|1|3");
    assertThat(rows(REPORT, "unserved", "node", "first_step", "last_step", "reason"))
        .contains("farm|5|6|DROPPED");
    assertThat(REPORT.html()).contains("✕ Not back", "(dropped)", "2 of 3");
  }

  @Test
  void islandsFollowSwitchesRepairsAndGenerators() throws IOException {
    assertThat(rows(REPORT, "nodes", "node", "step", "supply"))
        .contains(
            "</script>|1|none",
            "</script>|2|island 1",
            "</script>|4|main",
            "farm|1|main",
            "farm|5|none",
            "homes|2|none",
            "homes|3|main");
  }

  @Test
  void aResourceOfAnUnknownKindHasOrdersAndATable() throws IOException {
    assertThat(rows(REPORT, "work-orders", "kind", "from", "order", "note"))
        .contains(
            "power barge|00:00 day 2|Feed power node =1+1|Up to 25 kW. Then hydrogen (kg): 5");
    assertThat(rows(REPORT, "resources", "step", "site", "parked", "quantity", "target", "value"))
        .contains("3|quay|true|kW|power node =1+1|25", "2|quay|false|hydrogen (kg)||9");
  }

  @Test
  void theStepsSharesAddUpToTheService() throws IOException {
    assertThat(rows(REPORT, "supply", "service").stream().mapToDouble(Double::parseDouble).sum())
        .isCloseTo(Sample.outcome().service().orElseThrow().total(), within(1e-5));
  }

  @Test
  void anOutcomesOwnViolationHeadsThePageAndEveryOrder() throws IOException {
    Violation own = new Violation("curfew", "truck", OptionalInt.of(3), "it drives at night");
    PlanReport report = PlanReport.of(Sample.study(), Sample.outcome(own));

    assertThat(report.html())
        .contains("do not act on this plan", "it drives at night")
        .doesNotContain("✓ Verified");
    assertThat(Pattern.compile("do not act on this order").matcher(report.html()).results())
        .hasSize(5);
    assertThat(rows(report, "violations", "rule", "step")).containsExactly("curfew|3");
    assertThat(REPORT.html()).contains("✓ Verified").doesNotContain("NOT VERIFIED");
  }

  @Test
  void aPlanForAnotherCaseIsRefusedUnlessItsOutcomeSaysSo() {
    Case other = Sample.study(Horizon.of(7, 1));
    Violation shape = new Violation("shape", "plan", OptionalInt.empty(), "it has 6 steps");

    assertThatThrownBy(() -> PlanReport.of(other, Sample.outcome()))
        .hasMessageContaining("another case");
    assertThat(PlanReport.of(other, Sample.outcome(shape)).html())
        .contains("does not fit the case")
        .doesNotContain("Work order:");
  }

  @Test
  void plansShareTheTablesAndNeedTheirOwnNames() throws IOException {
    assertThat(rows(REPORT.and("b", Sample.study(), Sample.outcome()), "summary", "plan", "bound"))
        .containsExactly("plan|1.5", "b|1.5");
    assertThatThrownBy(() -> REPORT.and("plan", Sample.study(), Sample.outcome()))
        .hasMessageContaining("Two plans");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "=1+1|'=1+1",
        "+1|'+1",
        "-a|'-a",
        "@SUM(A1)|'@SUM(A1)",
        "1-2|'1-2",
        "007|'007",
        "1e5|'1e5",
        "'a|''a",
        "17|17",
        "a;=1|\"a;=1\"",
        "a,b|\"a,b\"",
        "Zürich|Zürich"
      })
  void textStaysTextInASpreadsheet(String id, String cell) {
    Csv table = new Csv("id,value");
    table.row("p", id, -2.5);

    assertThat(table.toString()).endsWith("\r\np," + cell + ",-2.5\r\n");
  }

  @Test
  void writesThePageWithTheLibrarysLicenceAndEveryTable(@TempDir Path folder) throws IOException {
    assertThat(Files.readString(REPORT.write(folder.resolve("new"))))
        .isEqualTo(REPORT.html())
        .contains("The Apache Software Foundation", "TERMS AND CONDITIONS");
    try (Stream<Path> files = Files.list(folder.resolve("new/tables"))) {
      assertThat(files.map(file -> file.getFileName().toString()))
          .containsExactlyInAnyOrderElementsOf(REPORT.tables().keySet());
    }
  }

  /** Returns the chosen columns of each row, joined by bars. */
  private static List<String> rows(PlanReport report, String table, String... columns)
      throws IOException {
    String text = report.tables().get(table + ".csv").substring(1).replace('\u00a0', ' ');
    List<CSVRecord> records =
        CSVFormat.RFC4180.builder().setHeader().get().parse(new StringReader(text)).getRecords();
    assertThat(records).allMatch(CSVRecord::isConsistent);
    return records.stream()
        .map(row -> Stream.of(columns).map(row::get).collect(joining("|")))
        .toList();
  }
}
