package org.ienr.planner;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.Tag;
import org.ienr.cases.Case;
import org.ienr.cases.News;
import org.ienr.modeling.solve.Solver;
import org.ienr.physics.AcReplay;
import org.ienr.plan.Outcome;

/**
 * Doing nothing is safe on these cases, so a safe plan must be found, also after a past that was
 * not.
 */
@PropertyDefaults(shrinking = ShrinkingMode.OFF, tries = 6)
@Tag("slow")
class AcSafePropertiesTest {
  private static final Planner PLANNER = Planner.on(Solver.named("highs"));
  private static final PlanOptions BRIEF =
      PlanOptions.defaults().withTimeLimit(Duration.ofHours(1)).withWorkLimit(2);

  @Property(seed = "21")
  void onFeedersWithEveryKindOfEquipment(@ForAll long seed) {
    check(RandomFeeders.equipped(seed));
  }

  @Property(seed = "22")
  void withLocalSourcesAndGas(@ForAll long seed) {
    check(RandomVariants.of(seed));
  }

  private static void check(Case input) {
    Outcome linear = PLANNER.plan(input, BRIEF);
    Assume.that(linear.plan().isPresent());
    assertSafe(input, PLANNER.plan(input, BRIEF.withAcSafety(true)), 1);
    Case told = input.toBuilder().newsSteps(List.of(3)).build();
    Replan again =
        PLANNER.replan(told, linear.plan().orElseThrow(), 3, News.none(), BRIEF.withAcSafety(true));
    assertSafe(again.input(), again.outcome(), 3);
  }

  private static void assertSafe(Case input, Outcome outcome, int step) {
    assertThat(outcome.verified()).isTrue();
    assertThat(AcReplay.from(step, input, outcome.plan().orElseThrow()).excesses()).isEmpty();
  }
}
