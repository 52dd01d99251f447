package org.ienr.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ienr.cases.Branch;
import org.ienr.cases.Case;
import org.ienr.cases.Damage;
import org.ienr.cases.FuelSystem;
import org.ienr.cases.FuelType;
import org.ienr.cases.Horizon;
import org.ienr.cases.PowerNode;
import org.ienr.cases.PowerSystem;
import org.ienr.cases.RepairUnit;
import org.ienr.cases.Repairs;
import org.ienr.cases.Tank;
import org.ienr.cases.Tanker;
import org.ienr.cases.Travel;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class LimitsTest {
  @TempDir Path folder;

  static Stream<Arguments> pastALimit() {
    StringBuilder bomb = new StringBuilder("a0: &a0 [x, x]\n");
    for (int i = 1; i < 30; i++) {
      bomb.append("a" + i + ": &a" + i + " [*a" + (i - 1) + ", *a" + (i - 1) + "]\n");
    }
    return Stream.of(
        arguments("limit of 32 MB", "c.json", " ".repeat((32 << 20) + 1)),
        arguments("limit of 4 MB", "c.yaml", " ".repeat((4 << 20) + 1)),
        arguments("limit of 32 levels", "c.json", "[".repeat(100_000)),
        arguments("limit of 32 levels", "c.yaml", "[".repeat(100_000)),
        arguments(
            "limit of 2,500,000 keys and values", "c.json", "[" + "0,".repeat(2_500_000) + "0]"),
        arguments("with any aliases expanded", "c.yaml", bomb.toString()),
        arguments("more aliases than", "c.yaml", "- &a x\n" + "- *a\n".repeat(50_001)),
        arguments("limit of 100000 characters", "c.yaml", "name: " + "x".repeat(100_001)),
        arguments("limit of 100000 characters", "c.json", "[\"" + "x".repeat(200_000) + "\"]"),
        arguments(
            "stopped after 1000 faults",
            "c.yaml",
            Fixtures.YAML + "demandResponse:\n" + "- {}\n".repeat(5000)));
  }

  @ParameterizedTest(name = "{0} in {1}")
  @MethodSource
  void pastALimit(String message, String name, String text) throws IOException {
    assertThat(Fixtures.faults(Files.writeString(folder.resolve(name), text)))
        .last()
        .asString()
        .contains(message);
  }

  @ParameterizedTest
  @CsvSource({"10000, 384, 1000, c.json", "10000, 48, 0, c.yaml", "1000, 168, 60, c.json"})
  void largeRealCasesAreWithinTheLimits(int nodes, int steps, int damages, String name) {
    PowerSystem.Builder power = PowerSystem.builder(12.47, 0.9, 1.1).add(PowerNode.of("n0"));
    Repairs.Builder repair = Repairs.builder();
    FuelSystem.Builder fuel = FuelSystem.builder();
    for (int i = 1; i < nodes; i++) {
      power.add(PowerNode.builder("n" + i).kw(10.5).kvar(3.25).weight(2).build());
      power.add(
          Branch.builder("b" + i, "n" + i / 2, "n" + i).rOhm(0.01).xOhm(0.02).kva(900).build());
    }
    for (int i = 1; i <= damages; i++) {
      repair.add(Damage.of("b" + i, "pole" + i, 0.25));
      fuel.add(new Tank("t" + i, FuelType.DIESEL, "n" + i, 100, 0));
    }
    IntStream.range(0, 20).forEach(i -> repair.add(new RepairUnit("crew" + i, "depot")));
    IntStream.range(0, 12)
        .forEach(i -> fuel.add(new Tanker("truck" + i, FuelType.DIESEL, "depot", 9, 0, 9, 9)));
    Case large =
        Case.builder(Horizon.of(steps, 1), power.build())
            .repair(repair.build())
            .fuel(fuel.build())
            .travel(Travel.uniform(1))
            .build();
    CaseFiles.write(large, folder.resolve(name));
    assertThat(CaseFiles.read(folder.resolve(name))).isEqualTo(large);
  }
}
