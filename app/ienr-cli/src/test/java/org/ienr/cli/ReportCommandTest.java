package org.ienr.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportCommandTest {
  private static final Path SMALL =
      Path.of(System.getProperty("project.root"), "examples", "cases", "small");
  private static final Path CASE = SMALL.resolve("one-repair.json");

  @TempDir static Path solved;
  @TempDir Path out;
  private static Path plan;

  @BeforeAll
  static void solveWritesAPageAndTables() {
    assertThat(Run.of("solve", CASE, "--out", solved).out())
        .contains("The report is in " + solved.resolve("report.html"));
    assertThat(solved.resolve("tables/work-orders.csv"))
        .content(UTF_8)
        .contains("ru-1", "Repair branch");
    plan = solved.resolve("plan.json");
  }

  @Test
  void aSavedPlanGivesThePageThatSolveWrote() throws IOException {
    Run run = Run.of("report", CASE, plan, "--out", out, "--json");

    assertThat(run.exitCode()).isZero();
    assertThat(run.json().get("verified").asBoolean()).isTrue();
    assertThat(Path.of(run.json().get("report").asText()))
        .hasSameBinaryContentAs(solved.resolve("report.html"));
  }

  @Test
  void aPlanThatFailsAFreshAuditIsSaidToAndLosesItsProof() throws IOException {
    Path slower =
        changedCase("/repair/damage/0", damage -> damage.putArray("progressPerHour").add(0.01));

    Run run = Run.of("report", slower, plan, "--out", out);

    assertThat(run.exitCode()).isEqualTo(1);
    assertThat(run.out()).contains("NOT VERIFIED");
    assertThat(Files.readString(out.resolve("report.html")))
        .contains("do not act on this plan", "do not act on this order")
        .doesNotContain("OPTIMAL");
  }

  @Test
  void aProofForOtherWeightsIsLeftOut() throws IOException {
    Path reweighted = changedCase("", root -> root.putObject("objective").put("powerWeight", 2));

    Run run = Run.of("report", reweighted, plan, "--out", out);

    assertThat(run.exitCode()).isZero();
    assertThat(run.err()).contains("bound and gap are left out");
    assertThat(out.resolve("tables/summary.csv"))
        .content(UTF_8)
        .contains("FEASIBLE,true,0.75,0.375,,,,,");
  }

  @Test
  void aPlanForAnotherCaseFailsWithNoStackTrace() {
    Run run = Run.of("report", SMALL.resolve("tanker-run.json"), plan, "--out", out);

    assertThat(run.exitCode()).isEqualTo(1);
    assertThat(run.err()).isEmpty();
    assertThat(out.resolve("report.html")).content(UTF_8).contains("does not fit the case");
  }

  @Test
  void plansOfOneNameAreToldApartByFolderOrElseByNumber() throws IOException {
    Path copy = Files.copy(plan, Files.createDirectory(out.resolve("late")).resolve("plan.json"));

    assertThat(
            Run.of("report", CASE, plan, copy, "--out", out, "--json")
                .json()
                .findValuesAsText("name"))
        .containsExactly(solved.getFileName().toString(), "late");
    assertThat(
            Run.of("report", CASE, plan, plan, "--out", out, "--json")
                .json()
                .findValuesAsText("name"))
        .containsExactly("plan 1", "plan 2");
  }

  @Test
  void aMissingPlanIsBadInputAndNothingIsWritten() {
    assertThat(Run.of("report", CASE, plan, out.resolve("absent.json"), "--out", out).exitCode())
        .isEqualTo(2);
    assertThat(Run.of("report", CASE, "--out", out).exitCode()).isEqualTo(2);
    assertThat(out).isEmptyDirectory();
  }

  @Test
  void aReportThatCannotBeWrittenDoesNotLoseThePlan() throws IOException {
    Files.createDirectory(out.resolve("report.html"));

    Run run = Run.of("solve", CASE, "--out", out);

    assertThat(run.exitCode()).isZero();
    assertThat(run.err()).contains("report.html: cannot be written", "The plan is saved");
    assertThat(run.out()).doesNotContain("The report is in");
    assertThat(Run.of("check", CASE, out.resolve("plan.json")).exitCode()).isZero();
  }

  private Path changedCase(String pointer, Consumer<ObjectNode> change) throws IOException {
    JsonNode root = new ObjectMapper().readTree(CASE.toFile());
    change.accept((ObjectNode) root.at(pointer));
    return Files.writeString(out.resolve("changed.json"), root.toString());
  }
}
