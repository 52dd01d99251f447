package org.ienr.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.ienr.cases.Case;
import org.ienr.io.CaseFiles;
import org.ienr.io.NewsFiles;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReplanCommandTest {
  private static final Path CASES =
      Path.of(System.getProperty("project.root"), "examples", "cases");
  private static final Path CASE = CASES.resolve("small/one-repair.json");

  @TempDir Path folder;
  private Path plan;

  @BeforeEach
  void solve() {
    plan = folder.resolve("plan.json");
    assertThat(Run.of("solve", CASE, "--out", folder).exitCode()).isZero();
  }

  @Test
  void withNoNewsNothingChangesAndTheOldPlanIsKept() throws IOException {
    String before = Files.readString(plan);

    Run run = Run.of("replan", CASE, plan, "--at", 3, "--out", folder);

    assertThat(run.exitCode()).isZero();
    assertThat(run.out()).contains("None has changed.", "37.5% of power demand");
    assertThat(folder.resolve("plan.1.json")).hasContent(before);
  }

  @Test
  void newsChangesOrdersAndGivesACaseToCheckAgainst() throws IOException {
    Path news =
        Files.writeString(
            folder.resolve("news.yaml"), "damage: [{asset: s-a, progressPerHour: [0.17]}]");
    Path out = folder.resolve("second");

    // Half is done by step 4, and the rest now takes three steps, not two.
    JsonNode json =
        Run.of("replan", CASE, plan, "--at", 4, "--update", news, "--out", out, "--json").json();

    assertThat(json.at("/service/total").asDouble()).isEqualTo(2 / 8.0);
    assertThat(json.get("issued").toString())
        .contains("{\"step\":7,\"asset\":\"s-a\",\"action\":\"return to service\"}");
    assertThat(json.get("withdrawn").findValuesAsText("step")).containsOnly("6");
    assertThat(Run.of("check", out.resolve("case.json"), out.resolve("plan.json")).exitCode())
        .isZero();
    assertThat(Run.of("replan", CASE, out.resolve("plan.json"), "--at", 6, "--out", out).err())
        .contains("does not fit", "case.json beside it");
  }

  @Test
  void badStepsAndBadNewsAreRefusedBeforeAnythingIsWritten() throws IOException {
    Path news = Files.writeString(folder.resolve("news.yaml"), "lost: [ru-9]");

    assertThat(Run.of("replan", CASE, plan, "--at", 9, "--out", folder).err())
        .contains("from 1 to 8");
    Run run = Run.of("replan", CASE, plan, "--at", 2, "--update", news, "--out", folder);

    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains("news.yaml:1", "lost[0]", "ru-1");
    assertThat(folder.resolve("case.json")).doesNotExist();
  }

  @Test
  void aWindowThatMustDropALoadSaysSo() throws IOException {
    Run run =
        Run.of(
            "solve",
            CASES.resolve("variants/idle-fuel.yaml"),
            "--window",
            2,
            "--stride",
            2,
            "--out",
            folder,
            "--json");

    assertThat(run.json().get("bound").isNull()).isTrue();
    assertThat(run.err()).contains("may be dropped in steps [3");
    assertThat(Run.of("check", folder.resolve("case.json"), plan).exitCode()).isZero();
    assertThat(Run.of("solve", CASE, "--window", 2, "--stride", 3).exitCode()).isEqualTo(2);
  }

  @Test
  void theExampleNewsFitsThePapersCase() {
    Case paper = CaseFiles.read(CASES.resolve("paper-base.json"));

    assertThat(NewsFiles.read(CASES.resolveSibling("news/lost-tanker.yaml"), paper, 5).lost())
        .containsExactly("diesel-tanker-1");
  }
}
