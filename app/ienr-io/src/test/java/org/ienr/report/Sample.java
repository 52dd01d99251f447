package org.ienr.report;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import java.time.Duration;
import java.time.LocalTime;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.ienr.cases.AssetKind;
import org.ienr.cases.Branch;
import org.ienr.cases.Case;
import org.ienr.cases.Damage;
import org.ienr.cases.FuelMode;
import org.ienr.cases.FuelSystem;
import org.ienr.cases.FuelType;
import org.ienr.cases.GasNode;
import org.ienr.cases.GasSource;
import org.ienr.cases.GasSystem;
import org.ienr.cases.Generator;
import org.ienr.cases.Horizon;
import org.ienr.cases.PowerNode;
import org.ienr.cases.PowerSystem;
import org.ienr.cases.Regulator;
import org.ienr.cases.RepairUnit;
import org.ienr.cases.Repairs;
import org.ienr.cases.Shift;
import org.ienr.cases.Substation;
import org.ienr.cases.SwitchState;
import org.ienr.cases.Tank;
import org.ienr.cases.Tanker;
import org.ienr.cases.Travel;
import org.ienr.cases.Valve;
import org.ienr.plan.Flags;
import org.ienr.plan.FuelPlan;
import org.ienr.plan.GasPlan;
import org.ienr.plan.Itinerary;
import org.ienr.plan.Itinerary.Position;
import org.ienr.plan.Outcome;
import org.ienr.plan.Plan;
import org.ienr.plan.PlanStatus;
import org.ienr.plan.PowerPlan;
import org.ienr.plan.RepairPlan;
import org.ienr.plan.ResourcePlan;
import org.ienr.plan.Series;
import org.ienr.plan.Service;
import org.ienr.plan.Violation;

/**
 * A small case that uses every key that the report shows, with hostile ids, and a plan written out
 * for it. Six hours from 22:00: the main line is mended in steps 2 and 3, and the spur fails in 5.
 */
final class Sample {
  static final String CLINIC = "</script>";
  static final String SCHOOL = "=1+1";
  static final String CREW = "<img src=x onerror=alert(1)>";
  private static final int STEPS = 6;
  private static final Series NONE = Series.of(STEPS, step -> 0);

  private Sample() {}

  static Case study() {
    return study(Horizon.of(STEPS, 1).startingAt(LocalTime.of(22, 0)));
  }

  static Case study(Horizon horizon) {
    FuelMode diesel = FuelMode.builder(250).point(200, 60).tank("day tank").build();
    PowerSystem power =
        PowerSystem.builder(4.8, 0.95, 1.05)
            .add(PowerNode.of("s"))
            .add(PowerNode.builder(CLINIC).kw(100).weight(5).build())
            .add(PowerNode.builder(SCHOOL).kw(50).build())
            .add(PowerNode.builder("farm").kw(30).weight(2).build())
            .add(line("1-2", "s", CLINIC).build())
            .add(line("link", CLINIC, SCHOOL).switchState(SwitchState.CLOSED).build())
            .add(line("tie", "s", SCHOOL).switchState(SwitchState.OPEN).build())
            .add(line("spur", SCHOOL, "farm").build())
            .add(Substation.of("grid", "s", 2000))
            .add(Generator.builder("standby", CLINIC).maxKvar(100).minKw(20).diesel(diesel).build())
            .build();
    GasSystem gas =
        GasSystem.builder(10, 20)
            .add(GasNode.of("gate"), GasNode.of("mid"), GasNode.builder("homes").sm3h(40).build())
            .add(Regulator.of("reducer", "gate", "mid", 100))
            .add(new Valve("v", "mid", "homes", 100))
            .add(GasSource.of("city", "gate", 100))
            .build();
    Repairs repairs =
        Repairs.builder()
            .add(new RepairUnit(CREW, "depot").withSkills("lines").withShifts(new Shift(0, 4)))
            .add(new RepairUnit("fitter", "depot"))
            .add(Damage.of("1-2", "north", 0.5), Damage.of("spur", "south", 0.1).withFromStep(5))
            .add(Damage.of("v", "pit", 1).withKind(AssetKind.VALVE))
            .build();
    FuelSystem fuel =
        FuelSystem.builder()
            .add(new Tank("day tank", FuelType.DIESEL, "yard", 200, 0))
            .add(new Tanker("truck", FuelType.DIESEL, "depot", 300, 100, 300, 300))
            .build();
    return Case.builder(horizon, power)
        .name("<b>Storm</b> <!-- &amp;")
        .gas(gas)
        .fuel(fuel)
        .repair(repairs)
        .travel(Travel.uniform(horizon.stepHours()))
        .newsSteps(List.of(5))
        .build();
  }

  private static Branch.Builder line(String id, String from, String to) {
    return Branch.builder(id, from, to).rOhm(0.1).xOhm(0.1);
  }

  static Outcome outcome(Violation... violations) {
    Plan plan =
        new Plan(
            STEPS, power(), gas(), fuel(), repair(), ImmutableMap.of(), ImmutableList.of(barge()));
    return new Outcome(
        PlanStatus.FEASIBLE,
        Optional.of(plan),
        Optional.of(Service.of(study(), plan)),
        OptionalDouble.of(1.4),
        OptionalDouble.of(1.5),
        OptionalDouble.of(0.1 / 1.5),
        Duration.ofSeconds(2),
        ImmutableList.copyOf(violations),
        ImmutableList.of());
  }

  private static PowerPlan power() {
    Series flat = Series.of(STEPS, step -> 1);
    return new PowerPlan(
        ImmutableMap.of(
            "s",
            new PowerPlan.NodeState(flags("000000"), flat),
            CLINIC,
            new PowerPlan.NodeState(flags("011111"), flat),
            SCHOOL,
            new PowerPlan.NodeState(flags("111111"), flat),
            "farm",
            new PowerPlan.NodeState(flags("111100"), flat)),
        ImmutableMap.of(
            "1-2", flow(0, 0, 0, 100, 100, 100),
            "link", flow(0, 0, 0, 0, 0, 0),
            "tie", flow(80, 80, 55, 55, 50, 50),
            "spur", flow(30, 30, 30, 30, 0, 0)),
        ImmutableMap.of("grid", flow(80, 80, 55, 155, 150, 150)),
        ImmutableMap.of(
            "standby",
            new PowerPlan.GeneratorState(
                ImmutableList.copyOf(Collections.nCopies(STEPS, FuelType.DIESEL)),
                Series.copyOf(0, 100, 100, 0, 0, 0),
                NONE,
                Series.copyOf(0, 30, 30, 0, 0, 0),
                NONE)),
        ImmutableMap.of(),
        ImmutableMap.of("link", flags("000000"), "tie", flags("111111")),
        ImmutableMap.of("standby", flags("011000")));
  }

  private static GasPlan gas() {
    Series kpa = Series.of(STEPS, step -> 15);
    Series flow = Series.copyOf(0, 0, 40, 40, 40, 40);
    return new GasPlan(
        ImmutableMap.of(
            "gate", new GasPlan.NodeState(flags("000000"), kpa),
            "mid", new GasPlan.NodeState(flags("000000"), kpa),
            "homes", new GasPlan.NodeState(flags("001111"), kpa)),
        ImmutableMap.of(),
        ImmutableMap.of(),
        ImmutableMap.of("city", flow),
        ImmutableMap.of(),
        ImmutableMap.of("reducer", new GasPlan.GateState(flags("111111"), flow)),
        ImmutableMap.of("v", new GasPlan.GateState(flags("001111"), flow)));
  }

  private static FuelPlan fuel() {
    return new FuelPlan(
        ImmutableMap.of("day tank", Series.copyOf(0, 70, 40, 40, 40, 40)),
        ImmutableMap.of(
            "truck",
            new FuelPlan.TankerState(
                trip("yard", 1),
                Series.copyOf(100, 0, 0, 0, 0, 0),
                ImmutableList.of(new FuelPlan.Transfer(2, "day tank", false, 100)))));
  }

  private static RepairPlan repair() {
    return new RepairPlan(
        ImmutableMap.of(CREW, trip("north", 1), "fitter", trip("pit", 1)),
        ImmutableMap.of(
            "1-2", new RepairPlan.DamageState(Series.copyOf(0, 0.5, 1, 1, 1, 1), flags("000111")),
            "spur", new RepairPlan.DamageState(NONE, flags("111100")),
            "valve v",
                new RepairPlan.DamageState(Series.copyOf(0, 1, 1, 1, 1, 1), flags("001111"))));
  }

  /** A kind of resource that the library has never heard of. */
  private static ResourcePlan barge() {
    return new ResourcePlan(
        "power barge",
        "{b|barge}",
        Optional.of(trip("quay", 2)),
        ImmutableMap.of(SCHOOL, flow(0, 0, 25, 25, 0, 0)),
        ImmutableMap.of(),
        ImmutableMap.of(),
        ImmutableMap.of("hydrogen (kg)", Series.copyOf(9, 9, 7, 5, 5, 5)));
  }

  private static Itinerary trip(String site, int steps) {
    return new Itinerary(
        IntStream.rangeClosed(1, STEPS)
            .mapToObj(step -> new Position(site, step > steps))
            .collect(toImmutableList()));
  }

  private static PowerPlan.Flow flow(double... kw) {
    return new PowerPlan.Flow(Series.copyOf(kw), NONE);
  }

  private static Flags flags(String digits) {
    return Flags.of(STEPS, step -> digits.charAt(step - 1) == '1');
  }
}
