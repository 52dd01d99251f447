package org.ienr.planner;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Collections2;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.ienr.cases.Branch;
import org.ienr.cases.Case;
import org.ienr.cases.Damage;
import org.ienr.cases.Horizon;
import org.ienr.cases.PowerNode;
import org.ienr.cases.PowerSystem;
import org.ienr.cases.RepairUnit;
import org.ienr.cases.Repairs;
import org.ienr.cases.Shift;
import org.ienr.cases.Substation;
import org.ienr.cases.SwitchState;
import org.ienr.cases.Travel;
import org.ienr.modeling.solve.Limits;
import org.ienr.modeling.solve.SolveOptions;
import org.ienr.planner.internal.History;
import org.ienr.planner.internal.schedule.Schedule;
import org.ienr.planner.internal.search.Proposals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The dispatcher's rule and the annealer, on storms whose best routes are known. */
class SchedulingTest {
  private static final Limits UNHURRIED = SolveOptions.defaults().startClock();

  @Test
  void theRuleCountsTheLoadBehindARepair() {
    // The trunk alone is worth least, but the town behind it makes the two the best use of time.
    PowerSystem.Builder power = grid();
    hang(power, "n0", "trunk", 10);
    hang(power, "trunk", "town", 500);
    hang(power, "n0", "farm", 100);
    Repairs.Builder repairs = crews(1);
    List.of("farm", "town", "trunk").forEach(line -> repairs.add(Damage.of(line, line, 1)));
    Proposals proposals = proposals(power, repairs, Travel.uniform(1), 10);

    assertThat(backInService(proposals, proposals.byRule()))
        .isEqualTo(Map.of("trunk", 3, "town", 5, "farm", 7));
  }

  @Test
  void theRuleKeepsToSkillsAndShifts() {
    PowerSystem.Builder power = grid();
    hang(power, "n0", "cable", 100);
    Repairs.Builder repairs =
        Repairs.builder()
            .add(new RepairUnit("lines", "depot").withSkills("line"))
            .add(new RepairUnit("cables", "cable").withSkills("cable").withShifts(new Shift(4, 10)))
            .add(Damage.of("cable", "cable", 1).withSkill("cable"));
    Proposals proposals = proposals(power, repairs, Travel.uniform(1), 10);

    assertThat(backInService(proposals, proposals.byRule())).isEqualTo(Map.of("cable", 6));
  }

  @Test
  void theAnnealerFormsATeamWhereThatPays() {
    PowerSystem.Builder power = grid();
    hang(power, "n0", "a", 200);
    hang(power, "n0", "b", 100);
    Repairs.Builder repairs =
        crews(2).add(Damage.of("a", "a", 0.125, 1)).add(Damage.of("b", "b", 0.125, 1));
    Proposals proposals = proposals(power, repairs, Travel.uniform(1), 12);

    assertThat(backInService(proposals, proposals.byRule())).isEqualTo(Map.of("a", 10, "b", 10));
    assertThat(backInService(proposals, annealed(proposals))).isEqualTo(Map.of("a", 3, "b", 5));
  }

  @Test
  void theAnnealerLeavesForLastALoadThatATieCanFeed() {
    PowerSystem.Builder power = grid();
    hang(power, "n0", "tied", 300);
    hang(power, "n0", "alone", 100);
    power.add(
        Branch.builder("tie", "n0", "tied")
            .rOhm(0.01)
            .xOhm(0.01)
            .switchState(SwitchState.OPEN)
            .build());
    Repairs.Builder repairs =
        crews(1).add(Damage.of("tied", "tied", 1)).add(Damage.of("alone", "alone", 1));
    Proposals proposals = proposals(power, repairs, Travel.uniform(1), 8);

    assertThat(backInService(proposals, annealed(proposals)))
        .isEqualTo(Map.of("alone", 3, "tied", 5));
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5})
  void theAnnealerFindsTheBestOfAllOrdersForOneCrew(long seed) {
    RandomGenerator random = new SplittableRandom(seed);
    int jobs = 7;
    int[] kw = random.ints(jobs, 10, 200).toArray();
    int[] place = random.ints(jobs, 1, 9).toArray();
    PowerSystem.Builder power = grid();
    Repairs.Builder repairs = crews(1);
    Travel.Builder travel = Travel.builder();
    for (int i = 0; i < jobs; i++) {
      hang(power, "n0", "j" + i, kw[i]);
      repairs.add(Damage.of("j" + i, "j" + i, 1));
      travel.route("depot", "j" + i, place[i]);
      for (int k = 0; k < i; k++) {
        travel.route("j" + k, "j" + i, 1 + Math.abs(place[i] - place[k]));
      }
    }
    int least = Integer.MAX_VALUE;
    for (List<Integer> order :
        Collections2.permutations(IntStream.range(0, jobs).boxed().toList())) {
      int step = 1;
      int waiting = 0;
      for (int k = 0; k < jobs; k++) {
        int job = order.get(k);
        step += 1 + (k == 0 ? place[job] : 1 + Math.abs(place[job] - place[order.get(k - 1)]));
        waiting += kw[job] * step;
      }
      least = Math.min(least, waiting);
    }
    Proposals proposals = proposals(power, repairs, travel.build(), 80);

    Map<String, Integer> back = backInService(proposals, annealed(proposals));

    assertThat(IntStream.range(0, jobs).map(i -> kw[i] * back.get("j" + i)).sum()).isEqualTo(least);
  }

  private static PowerSystem.Builder grid() {
    return PowerSystem.builder(12.47, 0.9, 1.1)
        .add(PowerNode.of("n0"))
        .add(Substation.of("grid", "n0", 1e4));
  }

  /** Adds a load, and a line of the same name that feeds it. */
  private static void hang(PowerSystem.Builder power, String from, String name, double kw) {
    power
        .add(PowerNode.builder(name).kw(kw).build())
        .add(Branch.builder(name, from, name).rOhm(0.01).xOhm(0.01).build());
  }

  private static Repairs.Builder crews(int count) {
    Repairs.Builder repairs = Repairs.builder();
    IntStream.range(0, count).forEach(j -> repairs.add(new RepairUnit("crew" + j, "depot")));
    return repairs;
  }

  private static Proposals proposals(
      PowerSystem.Builder power, Repairs.Builder repairs, Travel travel, int steps) {
    return new Proposals(
        Case.builder(Horizon.of(steps, 1), power.build())
            .repair(repairs.build())
            .travel(travel)
            .build(),
        History.NONE,
        UNHURRIED);
  }

  private static Schedule annealed(Proposals proposals) {
    return proposals.quick(false, UNHURRIED, new SplittableRandom(0));
  }

  private static Map<String, Integer> backInService(Proposals proposals, Schedule schedule) {
    return ImmutableMap.copyOf(
        Maps.transformValues(
            proposals.repairs(schedule, true).damage(),
            state -> state.working().first().orElse(0)));
  }
}
