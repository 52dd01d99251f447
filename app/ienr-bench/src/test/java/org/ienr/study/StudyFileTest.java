package org.ienr.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.ienr.cases.Damage;
import org.ienr.io.FileFault;
import org.ienr.io.InvalidFileException;
import org.ienr.planner.PlanOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StudyFileTest {
  @TempDir Path folder;

  private Study read(String text) throws IOException {
    Files.copy(
        Fixtures.STUDIES.resolve("village.yaml"),
        folder.resolve("village.yaml"),
        StandardCopyOption.REPLACE_EXISTING);
    return Study.read(Files.writeString(folder.resolve("study.yaml"), text), warning -> {});
  }

  private List<String> faults(String text) {
    return assertThrows(InvalidFileException.class, () -> read(text)).faults().stream()
        .map(fault -> fault.line().orElse(0) + " " + fault.fault())
        .toList();
  }

  @Test
  void readsEveryKey() throws IOException {
    Files.writeString(folder.resolve("crew.yaml"), "repair: {units: [{id: crew-2, start: depot}]}");
    Study study =
        read(
            """
            format: 1
            name: All
            case: village.yaml
            options:
              - {name: fuel, changes: {fuel: {tanks: [{id: clinic-tank, initial: 50}]}}}
              - {name: crew, changes: crew.yaml, hardened: [hill, {kind: generator}]}
            storms:
              progressPerHour: [0.5]
              sample:
                count: 3
                seed: 4
                failures:
                  - {asset: main, probability: 0}
                  - {kind: branch, probability: 1}
                  - {asset: river, probability: 1, site: ford, progressPerHour: [0.1], fromStep: 2}
            solve: {solver: scip, method: direct, timeLimit: 1.5, workLimit: 7, gap: 0.01, seed: 2}
            """);

    assertThat(study.options().get(0).system().fuel().tanks().get(0).initial()).isEqualTo(50);
    assertThat(study.options().get(1).system().repair().units()).hasSize(2);
    assertThat(study.options().get(1).hardened()).containsExactly("hill", "generator standby");
    assertThat(study.storms().get(2).damage())
        .extracting(Damage::asset, Damage::site, Damage::progressPerHour, Damage::fromStep)
        .containsExactly(
            tuple("hill", "hill", List.of(0.5), 1),
            tuple("valley", "valley", List.of(0.5), 1),
            tuple("river", "ford", List.of(0.1), 2));
    assertThat(study.settings)
        .isEqualTo(
            new Settings(
                "scip", PlanOptions.Method.DIRECT, Duration.ofMillis(1500), 7, 0.01, 2, ""));
  }

  @Test
  void eachSlipIsOneFaultWithItsLine() {
    List<String> faults =
        faults(
            """
            format: 1
            case: village.yaml
            options:
              - name: a
              - name: a
                changes:
                  fuel:
                    tanks: [{id: clinic-tank, initial: 900}]
            storms:
              progressPerHour: [0.5]
              sample:
                cuont: 3
                seed: 1
                failures:
                  - {asset: mian, probability: 0.1}
                  - {asset: hill, probability: 10}
            solve: {gap: lots}
            """);

    assertThat(faults).hasSize(6);
    assertThat(faults.get(0)).startsWith("5 options[1].name").contains("already used");
    assertThat(faults.get(1)).startsWith("8 ").contains("initial");
    assertThat(faults.get(2)).startsWith("12 ").contains("Did you mean \"count\"?");
    assertThat(faults.get(3)).startsWith("15 ").contains("Did you mean \"main\"?");
    assertThat(faults.get(4)).startsWith("16 ").contains("from 0 to 1");
    assertThat(faults.get(5)).startsWith("17 solve.gap");
  }

  @Test
  void listedStormsAreTriedOnTheCase() {
    assertThat(
            faults(
                """
                format: 1
                case: village.yaml
                options: [{name: a}]
                storms:
                  list:
                    - {name: 2019, damage: [main]}
                    - name: 2021
                      damage:
                        - {asset: main, site: x, progressPerHour: [1]}
                        - {asset: hill, site: x, progressPerHour: [1]}
                """))
        .satisfiesExactly(
            first -> assertThat(first).startsWith("6 ").contains("progressPerHour"),
            second -> assertThat(second).startsWith("10 storms.list[1].damage[1].site"));
  }

  @Test
  void otherFilesAreNamedForWhatTheyAre() throws IOException {
    assertThat(faults("format: 2\nfuture: 1")).singleElement().asString().contains("newer");
    assertThat(faults("format: 1\ncase: lost.json")).singleElement().asString().contains("no file");
    assertThat(faults(Files.readString(Fixtures.STUDIES.resolve("village.yaml"))))
        .singleElement()
        .asString()
        .contains("this is a case");
  }

  @Test
  void theExamplesAreValid() {
    List<FileFault> warnings = new ArrayList<>();

    assertThat(Study.read(Fixtures.STUDIES.resolve("quick.yaml"), warnings::add).options())
        .hasSize(3);
    assertThat(Study.read(Fixtures.STUDIES.resolve("paper.yaml"), warnings::add).options())
        .hasSize(4);
    assertThat(warnings).isEmpty();
  }
}
