package org.ienr.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import org.ienr.cases.Case;
import org.ienr.physics.PeakLoad;
import org.junit.jupiter.api.Test;

class StormTest {
  private static final Storm STORM = new Storm(69, 9, 4, 16, 0.7, 0);

  @Test
  void aSeedGivesOneCaseOfTheSizesAsked() {
    Case storm = STORM.generate(5);

    assertThat(storm).isEqualTo(STORM.generate(5)).isNotEqualTo(STORM.generate(6));
    assertThat(storm.power().nodes()).hasSize(69);
    assertThat(storm.repair().damage()).hasSize(9);
    assertThat(storm.repair().units()).hasSize(4);
    assertThat(storm.horizon().steps()).isEqualTo(16);
  }

  @Test
  void stressAboveOneOverloadsTheUndamagedFeeder() {
    assertThat(PeakLoad.warning(STORM.generate(5))).isEmpty();
    assertThat(PeakLoad.warning(new Storm(69, 9, 4, 16, 1.3, 0).generate(5))).isPresent();
  }
}
