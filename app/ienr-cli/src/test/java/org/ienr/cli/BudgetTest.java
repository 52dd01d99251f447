package org.ienr.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.stream.IntStream;
import org.ienr.cases.Case;
import org.ienr.cases.GasNode;
import org.ienr.cases.GasSystem;
import org.ienr.cases.Horizon;
import org.ienr.cases.PowerNode;
import org.ienr.cases.PowerSystem;
import org.junit.jupiter.api.Test;

class BudgetTest {
  private static Duration search(int nodes, int secondsLeft) {
    PowerSystem.Builder power = PowerSystem.builder(12, 0.9, 1.1);
    IntStream.range(0, nodes).forEach(node -> power.add(PowerNode.of("n" + node)));
    Case input = Case.builder(Horizon.of(2000, 1), power.build()).build();
    return Budget.forSearch(input, Duration.ofSeconds(secondsLeft));
  }

  @Test
  void aSmallCaseIsSearchedForNearlyAllTheTimeLeft() {
    assertThat(search(1, 5)).isBetween(Duration.ofMillis(4500), Duration.ofSeconds(5));
    assertThat(search(10, -1)).isZero();
  }

  @Test
  void aLargeGasNetworkKeepsTimeToo() {
    GasSystem.Builder gas = GasSystem.builder(200, 400);
    IntStream.range(0, 1000).forEach(node -> gas.add(GasNode.of("g" + node)));
    PowerSystem power = PowerSystem.builder(12, 0.9, 1.1).add(PowerNode.of("n")).build();
    Case input = Case.builder(Horizon.of(2000, 1), power).gas(gas.build()).build();

    assertThat(Budget.forSearch(input, Duration.ofSeconds(60))).isEqualTo(search(2001, 60));
  }

  @Test
  void aLargeCaseKeepsTimeForItsFilesButNeverMoreThanHalf() {
    assertThat(search(2000, 60)).isBetween(Duration.ofSeconds(45), Duration.ofSeconds(59));
    assertThat(search(2000, 2)).hasSeconds(1);
  }
}
