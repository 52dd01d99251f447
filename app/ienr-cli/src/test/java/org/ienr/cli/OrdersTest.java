package org.ienr.cli;

import static com.google.common.collect.ImmutableList.toImmutableList;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import java.time.LocalTime;
import java.util.Optional;
import java.util.stream.Stream;
import org.ienr.cases.AssetKind;
import org.ienr.cases.Branch;
import org.ienr.cases.Case;
import org.ienr.cases.Connection;
import org.ienr.cases.Damage;
import org.ienr.cases.FuelSystem;
import org.ienr.cases.FuelType;
import org.ienr.cases.GasNode;
import org.ienr.cases.GasSource;
import org.ienr.cases.GasSystem;
import org.ienr.cases.Horizon;
import org.ienr.cases.MobileGenerator;
import org.ienr.cases.Pipe;
import org.ienr.cases.PowerNode;
import org.ienr.cases.PowerSystem;
import org.ienr.cases.Regulator;
import org.ienr.cases.RepairUnit;
import org.ienr.cases.Repairs;
import org.ienr.cases.Shift;
import org.ienr.cases.Solar;
import org.ienr.cases.SwitchState;
import org.ienr.cases.Tank;
import org.ienr.cases.Travel;
import org.ienr.cases.Valve;
import org.ienr.plan.Flags;
import org.ienr.plan.FuelPlan;
import org.ienr.plan.GasPlan;
import org.ienr.plan.Itinerary;
import org.ienr.plan.Plan;
import org.ienr.plan.PowerPlan;
import org.ienr.plan.RepairPlan;
import org.ienr.plan.ResourcePlan;
import org.ienr.plan.Series;
import org.junit.jupiter.api.Test;

/** The summary's orders, from plans that hold only the parts that each section reads. */
class OrdersTest {
  private static final Horizon HORIZON = Horizon.of(4, 1).startingAt(LocalTime.of(6, 0));
  private static final SummaryClock CLOCK = new SummaryClock(HORIZON);
  private static final Series ZERO = Series.copyOf(0, 0, 0, 0);

  private static final Case STUDY =
      Case.builder(
              HORIZON,
              PowerSystem.builder(1, 0.9, 1.1)
                  .add(PowerNode.of("a"), PowerNode.builder("b").kw(10).build())
                  .add(branch("tie", SwitchState.OPEN), branch("main", SwitchState.CLOSED))
                  .maxSwitchOperations(4)
                  .add(new Solar("roof", "b", 100, "sun"))
                  .add(new Connection("gate", "b"))
                  .add(
                      MobileGenerator.builder("van", "yard")
                          .kw(50)
                          .kva(50)
                          .litresPerKwh(0.25)
                          .capacity(50)
                          .initial(20)
                          .build())
                  .build())
          .profile("sun", 0, 0.5, 1, 0.5)
          .gas(
              GasSystem.builder(10, 20)
                  .add(GasNode.of("s"), GasNode.of("d"))
                  .add(GasSource.of("city", "s", 10))
                  .add(new Pipe("main", "s", "d", 0.01, 10))
                  .add(new Valve("tap", "s", "d", 10))
                  .add(Regulator.of("reg", "s", "d", 10))
                  .build())
          .fuel(FuelSystem.builder().add(new Tank("day", FuelType.DIESEL, "gate", 99, 99)).build())
          .repair(
              Repairs.builder()
                  .add(
                      new RepairUnit("fitter", "dig").withSkills("gas").withShifts(new Shift(0, 3)))
                  .add(new RepairUnit("lineman", "dig").withSkills("power"))
                  .add(
                      Damage.of("main", "dig", 0.5)
                          .withKind(AssetKind.PIPE)
                          .withSkill("gas")
                          .withFromStep(2))
                  .add(Damage.of("reg", "pit", 1))
                  .build())
          .travel(Travel.builder().defaultHours(1).build())
          .build();

  private static Branch branch(String id, SwitchState state) {
    return Branch.builder(id, "a", "b").rOhm(1).xOhm(0).switchState(state).build();
  }

  private static Flags flags(String pattern) {
    return Flags.of(4, step -> pattern.charAt(step - 1) == '1');
  }

  /** A site after {@code >} is a step of travel. */
  private static Itinerary route(String... sites) {
    return new Itinerary(
        Stream.of(sites)
            .map(site -> new Itinerary.Position(site.replace(">", ""), !site.startsWith(">")))
            .collect(toImmutableList()));
  }

  private static Plan plan(String tie, String main, ResourcePlan... resources) {
    Itinerary stay = route("dig", "dig", "dig", "dig");
    return new Plan(
        4,
        new PowerPlan(
            ImmutableMap.of(),
            ImmutableMap.of(),
            ImmutableMap.of(),
            ImmutableMap.of(),
            ImmutableMap.of(),
            ImmutableMap.of("tie", flags(tie), "main", flags(main)),
            ImmutableMap.of("old", flags("1011"), "new", flags("0000"))),
        new GasPlan(
            ImmutableMap.of(
                "d", new GasPlan.NodeState(flags("0000"), Series.copyOf(20, 20, 20, 12))),
            ImmutableMap.of(),
            ImmutableMap.of(),
            ImmutableMap.of(),
            ImmutableMap.of(),
            ImmutableMap.of("reg", new GasPlan.GateState(flags("0001"), Series.copyOf(0, 0, 0, 7))),
            ImmutableMap.of("tap", new GasPlan.GateState(flags("0110"), ZERO))),
        new FuelPlan(ImmutableMap.of(), ImmutableMap.of()),
        new RepairPlan(
            ImmutableMap.of("fitter", stay, "lineman", stay),
            ImmutableMap.of(
                "pipe main",
                new RepairPlan.DamageState(Series.copyOf(0, 0.5, 1, 1), flags("1001")),
                "reg",
                new RepairPlan.DamageState(Series.copyOf(0, 0, 1, 1), flags("0001")))),
        ImmutableMap.of(),
        ImmutableList.copyOf(resources));
  }

  private static ImmutableMap<String, PowerPlan.Flow> feed(double... kw) {
    return ImmutableMap.of("b", new PowerPlan.Flow(Series.copyOf(kw), ZERO));
  }

  @Test
  void opensASwitchBeforeItClosesAnother() {
    assertThat(new OperationSummary(STUDY, plan("1110", "0000"), CLOCK).switches())
        .containsExactly(
            "06:00    open main; then close tie",
            "09:00    open tie",
            "Operations: 3 of 4 allowed.");
    assertThat(new OperationSummary(STUDY, plan("0000", "1111"), CLOCK).switches())
        .containsExactly("Leave every switch as it stands.");
  }

  @Test
  void turnsValvesFromOpenAndSaysWhatRegulatorsAndGeneratorsDo() {
    OperationSummary operations = new OperationSummary(STUDY, plan("0000", "1111"), CLOCK);
    assertThat(operations.valves())
        .containsExactly("06:00    shut tap", "07:00    open tap", "09:00    shut tap");
    assertThat(operations.regulators())
        .containsExactly("reg passes up to 7 Sm3/h, at an outlet pressure of 12 kPa");
    assertThat(operations.generators())
        .containsExactly("old runs 06:00-07:00, 08:00-10:00", "new stays off");
  }

  @Test
  void aCrewRepairsOnlyOnDutyWithTheSkillAndOnceTheDamageHasCome() {
    Plan plan = plan("0000", "1111");
    RepairSummary repairs = new RepairSummary(STUDY, plan, CLOCK);
    assertThat(new Timetables(STUDY, plan, CLOCK).crews(repairs))
        .containsExactly(
            "fitter",
            "  06:00-07:00  at dig: wait",
            "  07:00-09:00  at dig: repair pipe main",
            "  09:00-10:00  at dig: off duty",
            "lineman",
            "  06:00-10:00  at dig: wait");
    assertThat(repairs.lines())
        .containsExactly(
            "pipe main: fails at 07:00; back in service from 09:00",
            "regulator reg: back in service from 09:00");
  }

  @Test
  void whateverTravelsHasATimetableAndTheRestALine() {
    ResourcePlan van =
        new ResourcePlan(
            ResourcePlan.MOBILE_GENERATOR,
            "van",
            Optional.of(route(">gate", "gate", "gate", "gate")),
            feed(0, 0, 40, 48),
            ImmutableMap.of(),
            ImmutableMap.of("day", Series.copyOf(0, -5, 0, 0)),
            ImmutableMap.of(ResourcePlan.FUEL, Series.copyOf(20, 25, 15, 3)));
    ResourcePlan trailer =
        new ResourcePlan(
            "gas trailer",
            "t1",
            Optional.of(route("yard", ">works", "works", "works")),
            ImmutableMap.of(),
            ImmutableMap.of("d", Series.copyOf(0, 0, 7, 0)),
            ImmutableMap.of(),
            ImmutableMap.of());
    ResourcePlan roof =
        new ResourcePlan(
            ResourcePlan.SOLAR,
            "roof",
            Optional.empty(),
            feed(0, 50, 80, 20),
            ImmutableMap.of(),
            ImmutableMap.of(),
            ImmutableMap.of());
    Timetables timetables = new Timetables(STUDY, plan("0000", "1111", van, trailer, roof), CLOCK);
    assertThat(timetables.travellers())
        .containsExactly(
            "mobile generator van: gives 88 kWh to node b; takes 5 L from tank day; fuel (L) at the end: 3",
            "  06:00-07:00  drive to gate (from yard)",
            "  07:00-08:00  at gate: stand by, connected to node b; load from day, up to 5 L a step",
            "  08:00-10:00  at gate: feed node b, up to 48 kW",
            "gas trailer t1: gives 7 Sm3 to gas node d",
            "  06:00-07:00  at yard: wait",
            "  07:00-08:00  drive to works",
            "  08:00-09:00  at works: feed gas node d, up to 7 Sm3/h",
            "  09:00-10:00  at works: wait");
    assertThat(timetables.otherResources())
        .containsExactly("solar roof: gives 150 kWh to node b; 200 kWh available");
  }
}
