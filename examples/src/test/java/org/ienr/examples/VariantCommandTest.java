package org.ienr.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.ienr.cli.Main;
import org.ienr.io.CaseFiles;
import org.ienr.io.PlanFiles;
import org.ienr.plan.Outcome;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code --variant} on each command. */
class VariantCommandTest {
  private static final Path CASE = ExampleCases.FOLDER.resolve("extending/gas-relighting.yaml");
  private static final String FLAG = "--variant=gas-relighting";

  @TempDir Path folder;

  /** Runs the command, and returns all that it printed. */
  private static String run(int exitCode, Object... words) {
    StringWriter said = new StringWriter();
    PrintWriter out = new PrintWriter(said, true);
    int code = Main.run(out, out, Stream.of(words).map(Object::toString).toArray(String[]::new));
    assertThat(code).as(said.toString()).isEqualTo(exitCode);
    return said.toString();
  }

  @Test
  void aPlanKeepsItsVariantThroughEveryCommand() throws IOException {
    Path plan = folder.resolve("plan.json");
    assertThat(run(0, "solve", CASE, FLAG, "--out", folder))
        .contains("Service    1.5625", "Variant    gas-relighting", "nodes relit: 2");

    assertThat(run(0, "check", CASE, plan, FLAG)).contains("Verified");
    assertThat(run(1, "check", CASE, plan))
        .contains("give --variant gas-relighting", "Not verified");

    run(0, "report", CASE, plan, "--out", folder.resolve("again"));
    assertThat(folder.resolve("again/report.html"))
        .content()
        .contains("Variant: gas-relighting", "<span>nodes relit</span><strong>2</strong>");

    Path next = folder.resolve("next");
    assertThat(run(2, "replan", CASE, plan, "--at=3", "--out", next))
        .contains("Give --variant gas-relighting");
    run(0, "replan", CASE, plan, "--at=3", FLAG, "--out", next);
    assertThat(CaseFiles.read(next.resolve("case.json")).variants())
        .isEqualTo(CaseFiles.read(CASE).variants());
    run(0, "check", next.resolve("case.json"), next.resolve("plan.json"), FLAG);
    run(1, "check", next.resolve("case.json"), next.resolve("plan.json"));

    Files.writeString(plan, Files.readString(plan).replace("gas-relighting", "elsewhere"));
    assertThat(run(1, "report", CASE, plan, "--out", folder)).contains("NOT VERIFIED", "elsewhere");
    assertThat(folder.resolve("report.html")).content().contains("nodes relit");
  }

  @Test
  void aStandardPlanFailsTheVariantsAudit() {
    assertThat(run(0, "solve", CASE, "--out", folder))
        .contains("Service    1.6250", "has data for the variant \"gas-relighting\"");
    assertThat(run(1, "check", CASE, folder.resolve("plan.json"), FLAG))
        .contains("relighting[farm, 4]");
  }

  @Test
  void aVariantWithNoResourceIsNotVerifiedWithoutItsFlag() {
    Path budget = CASE.resolveSibling("diesel-budget.yaml");
    run(0, "solve", budget, "--variant=diesel-budget", "--out", folder);
    assertThat(run(1, "check", budget, folder.resolve("plan.json")))
        .contains("give --variant diesel-budget", "Violations: 1.");
    run(1, "check", budget, folder.resolve("plan.json"), FLAG);
  }

  @Test
  void theExportedModelHasItsRows() {
    run(0, "export", CASE, FLAG, "--out", folder.resolve("model.lp"));
    assertThat(folder.resolve("model.lp")).content().contains("relighting");
  }

  @Test
  void aFaultInItsDataHasFileAndLine() throws IOException {
    Path slip = folder.resolve("slip.yaml");
    Files.copy(CASE, folder.resolve("base.yaml"));
    Files.writeString(
        slip,
        """
        format: 1
        include: base.yaml
        variants:
          gas-relighting:
            sites: {fram: Long Lane}
        """);
    assertThat(run(2, "solve", slip, FLAG, "--out", folder))
        .contains("slip.yaml:5", "variants.gas-relighting.sites.fram", "Did you mean \"farm\"?");
    assertThat(run(2, "solve", CASE, "--variant=other", "--out", folder))
        .contains("gas-relighting", "IENR_CLASSPATH");
  }

  @Test
  void aStudyIsPlannedUnderItAndResumesUnderNoOther() {
    Path study = ExampleCases.FOLDER.resolveSibling("studies/relighting.yaml");
    Path out = folder.resolve("out");
    run(0, "study", study, FLAG, "--jobs=1", "--out", out);
    assertThat(Stream.of("s00001-o1.json", "s00001-o2.json"))
        .map(name -> PlanFiles.read(out.resolve("plans").resolve(name)))
        .allMatch(Outcome::verified)
        .map(ExampleCases::service)
        .containsExactly(1.5625, 1.625);
    assertThat(run(2, "study", study, "--out", out)).contains("has changed");
    run(0, "study", study, FLAG, "--out", out);
  }

  @Test
  @Tag("slow")
  void aBenchTakesNoRowOfAnotherVariant() {
    assertThat(run(0, "bench", CASE, FLAG, "--solver=highs", "--json", "--out", folder))
        .contains("tight+gas-relighting", "\"service\":1.5625");
    assertThat(run(0, "bench", CASE, "--solver=highs", "--json", "--out", folder))
        .contains("\"service\":1.625")
        .doesNotContain("1.5625");
  }
}
