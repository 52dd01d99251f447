package org.ienr.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalTime;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ienr.cases.Case;
import org.ienr.cases.Damage;
import org.ienr.cases.Horizon;
import org.ienr.cases.PowerNode;
import org.ienr.cases.RepairUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExampleCasesTest {
  static final Path PAPER_BASE = Fixtures.ROOT.resolve("examples/cases/paper-base.json");

  @TempDir Path folder;

  static List<Path> examples() throws IOException {
    try (Stream<Path> files = Files.walk(Fixtures.ROOT.resolve("examples/cases"))) {
      return files.filter(file -> file.toString().endsWith(".json")).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("examples")
  void examplesSurviveBothSyntaxes(Path file) {
    Case read = CaseFiles.read(file);
    for (String name : List.of("copy.json", "copy.yaml")) {
      CaseFiles.write(read, folder.resolve(name));
      assertThat(CaseFiles.read(folder.resolve(name))).isEqualTo(read);
    }
  }

  @ParameterizedTest
  @MethodSource("examples")
  void examplesRaiseNoWarning(Path file) {
    assertThat(CaseFiles.read(file).warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"storm-69.json", "storm-136.json"})
  void stormsRaiseNoWarning(String name) {
    Path file = Fixtures.ROOT.resolve("../shared/cases").resolve(name);
    assumeTrue(Files.exists(file), "The storm cases are not part of the project");
    assertThat(CaseFiles.read(file).warnings()).isEmpty();
  }

  @Test
  void paperBaseHoldsTheFeedersLoad() {
    Case read = CaseFiles.read(PAPER_BASE);
    assertThat(read.power().nodes()).hasSize(37);
    assertThat(read.power().nodes().stream().mapToDouble(PowerNode::kw).sum()).isEqualTo(2457);
    assertThat(read.horizon()).isEqualTo(Horizon.of(12, 1).startingAt(LocalTime.of(4, 0)));
  }

  @Test
  void theCaseInTheManualIsValid() throws IOException {
    String page = Files.readString(Fixtures.ROOT.resolve("docs/case-format.md"));
    int start = page.indexOf("format: 1");
    Path file =
        Files.writeString(
            folder.resolve("manual.yaml"), page.substring(start, page.indexOf("```", start)));
    assertThat(CaseFiles.read(file).repair().damage()).hasSize(1);
  }

  @Test
  void theTripInTheManualIsTimedFromCoordinates() throws IOException {
    String page = Files.readString(Fixtures.ROOT.resolve("docs/case-format.md"));
    int start = page.indexOf("format: 1", page.indexOf("## Travel times"));
    Folder files = new Folder(folder);
    Path file = files.write("manual.yaml", page.substring(start, page.indexOf("```", start)));
    Case input = CaseFiles.read(file);
    assertThat(30 * input.travel().hours("depot", "pole").orElseThrow()).isBetween(4.3, 4.4);

    files.write("sites.csv", "Id;X;Y\ndepot;7,8850;48,4550");
    assertThat(
            CaseFiles.change(input, "travel: {sites: sites.csv}", file)
                .travel()
                .hours("depot", "pole")
                .orElseThrow())
        .isBetween(0.0, 1e-9);
  }

  @Test
  void theStormTablesAndNewsInTheManualAreValid() throws IOException {
    String page = Files.readString(Fixtures.ROOT.resolve("docs/case-format.md"));
    List<String> blocks =
        Pattern.compile("(?s)```(?:yaml|csv)\\R(.*?)```")
            .matcher(page)
            .results()
            .map(block -> block.group(1))
            .toList();
    Folder files = new Folder(folder);
    CaseFiles.write(
        CaseFiles.read(files.write("network.yaml", blocks.get(0))), folder.resolve("network.json"));
    files.write("damage.csv", blocks.get(2));
    files.write("loads.csv", blocks.get(3));
    files.write("travel.csv", blocks.get(4));
    Path file = files.write("storm.yaml", blocks.get(1));
    Case storm = CaseFiles.read(file);
    assertThat(storm.repair().units()).extracting(RepairUnit::id).containsExactly("contractor");
    assertThat(storm.repair().damage()).containsExactly(Damage.of("line", "pole", 0.25, 0.5));
    assertThat(storm.travel().hours("pole", "depot")).hasValue(0.75);
    assertThat(
            CaseFiles.change(storm, "{horizon: {steps: 2}, profiles: loads.csv}", file).profiles())
        .containsOnlyKeys("homes", "shops");
    Case first = CaseFiles.read(folder.resolve("network.json"));
    assertThat(NewsFiles.read(files.write("news.yaml", blocks.get(5)), first, 3).lost())
        .containsExactly("crew");
  }
}
