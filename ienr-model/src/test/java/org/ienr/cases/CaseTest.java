package org.ienr.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class CaseTest {
  private static final FuelMode DIESEL = FuelMode.builder(500).point(400, 120).tank("tank").build();
  private static final Tank TANK = new Tank("tank", FuelType.DIESEL, "yard", 100, 50);
  private static final ResponseRules RULES = new ResponseRules(0.1, 0.5, 4, 1, 2, 1);

  private static PowerSystem.Builder power() {
    return PowerSystem.builder(4.8, 0.95, 1.05)
        .add(PowerNode.of("source"), PowerNode.builder("town").kw(1000).build())
        .add(Branch.builder("line", "source", "town").rOhm(0.1).xOhm(0.1).build())
        .add(Substation.of("grid", "source", 5000));
  }

  private static Case.Builder with(PowerSystem.Builder power) {
    return Case.builder(Horizon.of(2, 1), power.build())
        .fuel(FuelSystem.builder().add(TANK).build());
  }

  private static Case.Builder base() {
    return with(power());
  }

  private static Case.Builder withDiesel(FuelMode mode) {
    return with(power().add(Generator.builder("unit", "town").maxKvar(1).diesel(mode).build()));
  }

  private static Case.Builder withGas(GasSystem.Builder gas) {
    return base().gas(gas.add(GasNode.of("a"), GasNode.of("b")).build());
  }

  private static Case.Builder withDamage(Damage... damage) {
    return base().repair(Repairs.builder().add(damage).build());
  }

  private static Zone zone(String id, double kw) {
    return Zone.builder(id).maxCombinedShare(1).powerNode("town").kw(kw).power(RULES).build();
  }

  private static List<Fault> faults(Case.Builder builder) {
    return catchThrowableOfType(InvalidCaseException.class, builder::build).faults();
  }

  static Stream<Arguments> oneFault() {
    return Stream.of(
        arguments("horizon.steps: 0 is not between", base().horizon(Horizon.of(0, 1))),
        arguments(
            "horizon.steps: 2147483647 is not between",
            base().horizon(Horizon.of(Integer.MAX_VALUE, 1))),
        arguments("profiles.day: has 1 values for 2 steps", base().profile("day", 1)),
        arguments("profiles.day[1]: -1 is negative", base().profile("day", 1, -1)),
        arguments("power.minPu: 1.1 is above maxPu", with(power().minPu(1.1))),
        arguments("power.nodes: is empty", with(power().nodes(List.of()))),
        arguments(
            "power.nodes[2].id: \"town\" is already used at power.nodes[1].id",
            with(power().add(PowerNode.of("town")))),
        arguments("power.nodes[2].id: \"x \" has spaces", with(power().add(PowerNode.of("x ")))),
        arguments(
            "power.nodes[2].maxPu: 0.9 is below minPu",
            with(power().add(PowerNode.builder("x").maxPu(0.9).build()))),
        arguments(
            "power.nodes[2].kw: Infinity is too large",
            with(power().add(PowerNode.builder("x").kw(1 / 0.0).build()))),
        arguments(
            "power.nodes[2].profile: \"day\" is not in profiles",
            with(power().add(PowerNode.builder("x").profile("day").build()))),
        arguments(
            "power.branches[1].xOhm: is not set",
            with(power().add(Branch.builder("x", "source", "town").rOhm(1).build()))),
        arguments(
            "power.branches[1].to: both ends",
            with(power().add(Branch.builder("x", "town", "town").rOhm(1).xOhm(1).build()))),
        arguments(
            "power.substations[1].node: \"twon\" is not in power.nodes. Did you mean \"town\"?",
            with(power().add(Substation.of("x", "twon", 1)))),
        arguments(
            "power.substations[1].voltagePu: 1.2 is above",
            with(power().add(Substation.of("x", "town", 1).withVoltagePu(1.2)))),
        arguments(
            "power.substations[2].voltagePu: another substation",
            with(
                power()
                    .add(
                        Substation.of("x", "town", 1).withVoltagePu(1),
                        Substation.of("y", "town", 1).withVoltagePu(1.01)))),
        arguments(
            "power.generators[0]: has no fuel",
            with(power().add(Generator.builder("x", "town").maxKvar(0).build()))),
        arguments(
            "power.generators[0].gas.tank: \"tank\" holds diesel",
            with(power().add(Generator.builder("x", "town").maxKvar(0).gas(DIESEL).build()))),
        arguments(
            "power.generators[0].diesel: has no supply",
            withDiesel(FuelMode.builder(1).point(1, 1).build())),
        arguments(
            "power.generators[0].diesel.curve[1].kw: 1 is out of order",
            withDiesel(FuelMode.builder(1).point(2, 2).point(1, 1).tank("tank").build())),
        arguments(
            "power.generators[0].diesel.curve[1].perHour: falls",
            withDiesel(FuelMode.builder(1).point(1, 2).point(2, 1).tank("tank").build())),
        arguments(
            "power.batteries[0].initialSoc: 0.1 is below minSoc",
            with(power().add(new Battery("x", "town", 9, 1, 1, 1, 1, 1, 1, 0.2, 1, 0.1)))),
        arguments(
            "gas.pipes[0].to: \"c\" is not in gas.nodes",
            withGas(GasSystem.builder(14, 20).add(new Pipe("x", "a", "c", 1, 1)))),
        arguments(
            "gas.sources[0].minSm3h: 2 is above maxSm3h",
            withGas(GasSystem.builder(14, 20).add(new GasSource("x", "a", 1, 2)))),
        arguments(
            "gas.compressors[0].minRatio: 0.5 is not between",
            withGas(
                GasSystem.builder(14, 20)
                    .add(new Compressor("x", "a", "b", "town", 1, 0.5, 2, 1, 1)))),
        arguments(
            "fuel.tanks[0].initial: 2 is above capacity",
            base()
                .fuel(FuelSystem.builder().add(new Tank("x", FuelType.GAS, "yard", 1, 2)).build())),
        arguments(
            "demandResponse[1].kw: the zones at \"town\" add up to 1100",
            base().add(zone("x", 600), zone("y", 500))),
        arguments(
            "demandResponse[0]: reduces neither",
            base().add(Zone.builder("x").maxCombinedShare(1).build())),
        arguments(
            "demandResponse[0].power: is missing",
            base().add(Zone.builder("x").maxCombinedShare(1).powerNode("town").build())),
        arguments(
            "repair.damage[1].asset: \"line\" is already used",
            withDamage(Damage.of("line", "x", 1), Damage.of("line", "y", 1))),
        arguments("repair.damage[0].progressPerHour: is empty", withDamage(Damage.of("line", "x"))),
        arguments(
            "travel: repair units have no time for the trip between \"depot\" and \"pole\"",
            base()
                .repair(
                    Repairs.builder()
                        .add(new RepairUnit("crew", "depot"))
                        .add(Damage.of("line", "pole", 1))
                        .build())),
        arguments(
            "travel: diesel tankers have no time",
            base()
                .fuel(
                    FuelSystem.builder()
                        .add(TANK)
                        .add(new Tanker("x", FuelType.DIESEL, "depot", 1, 0, 1, 1))
                        .build())),
        arguments(
            "travel.routes[1].hours: an earlier route",
            base().travel(Travel.builder().route("a", "b", 1).route("b", "a", 2).build())),
        arguments(
            "objective.gasWeight: -1 is negative",
            base().objective(Objective.builder().gasWeight(-1).build())),
        arguments(
            "horizon.steps: the case is too large",
            with(power()
                    .nodes(IntStream.range(0, 5001).mapToObj(i -> PowerNode.of("n" + i)).toList()))
                .horizon(Horizon.of(2000, 1))));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource
  void oneFault(String expected, Case.Builder builder) {
    assertThat(faults(builder)).singleElement().asString().startsWith(expected);
  }

  static Stream<Arguments> oneWarning() {
    return Stream.of(
        arguments(
            "in MW",
            with(
                power()
                    .nodes(
                        List.of(
                            PowerNode.of("source"), PowerNode.builder("town").kw(0.4).build())))),
        arguments(
            "in W",
            with(
                power()
                    .nodes(
                        List.of(PowerNode.of("source"), PowerNode.builder("town").kw(4e5).build()))
                    .substations(List.of(Substation.of("x", "source", 1e6))))),
        arguments("in volts", with(power().baseKv(4800))),
        arguments("in MVA", with(power().add(Substation.of("x", "town", 5)))),
        arguments("in minutes", base().horizon(Horizon.of(2, 30))),
        arguments("percentages", base().profile("day", 80, 100)),
        arguments("0.25 for 4 hours", withDamage(Damage.of("line", "pole", 4))),
        arguments(
            "about 0.3 is usual",
            withDiesel(FuelMode.builder(500).point(0.4, 120).tank("tank").build())),
        arguments("in Pa", withGas(GasSystem.builder(14_000, 20_000))),
        arguments("in bar", withGas(GasSystem.builder(2, 4))),
        arguments(
            "no branches lead", with(power().add(PowerNode.builder("island").kw(10).build()))),
        arguments("no whole number of steps", base().horizon(Horizon.of(2, 3)).add(zone("x", 1))),
        arguments(
            "Did you mean \"yard\"?",
            base().travel(Travel.builder().route("yard", "yrad", 1).build())));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource
  void oneWarning(String expected, Case.Builder builder) {
    assertThat(builder.build().warnings()).singleElement().asString().contains(expected);
  }

  @Test
  void faultsOfAllSectionsComeTogether() {
    assertThat(faults(with(power().baseKv(-1)).profile("day").travel(Travel.uniform(-1))))
        .extracting(fault -> fault.path().toString())
        .containsExactly("profiles.day", "power.baseKv", "travel.defaultHours");
  }

  @Test
  void aMeshIsValid() {
    assertThat(
            with(power().add(Branch.builder("tie", "town", "source").rOhm(1).xOhm(1).build()))
                .build()
                .warnings())
        .isEmpty();
  }

  @Test
  void toBuilderKeepsEverything() {
    Case full =
        withDiesel(DIESEL)
            .name("storm")
            .profile("day", 0.5, 2)
            .add(zone("x", 1))
            .travel(Travel.uniform(2))
            .build();
    assertThat(
            full.toBuilder()
                .power(full.power().toBuilder().build())
                .travel(full.travel().toBuilder().build())
                .build())
        .isEqualTo(full);
    assertThat(full.multiplier(Optional.of("day"), 2)).isEqualTo(2);
    assertThat(full.sites(FuelType.DIESEL)).containsExactly("yard");
    assertThat(full.sites(FuelType.GAS)).isEmpty();
  }

  @Test
  void routesHoldBothWaysAndBeatTheDefault() {
    Travel travel = Travel.builder().defaultHours(3).route("a", "b", 1).build();
    assertThat(travel.hours("b", "a")).hasValue(1);
    assertThat(travel.hours("a", "c")).hasValue(3);
    assertThat(travel.hours("c", "c")).hasValue(0);
  }

  @Test
  void hoursBecomeStepsDespiteRounding() {
    Horizon horizon = Horizon.of(5, 0.1);
    assertThat(horizon.stepsAtMost(0.3)).isEqualTo(3);
    assertThat(horizon.stepsAtLeast(0.1 + 0.2)).isEqualTo(3);
    assertThat(horizon.stepsAtLeast(0.31)).isEqualTo(4);
    assertThat(horizon.stepsAtLeast(0)).isZero();
    assertThat(horizon.stepsAtLeast(1e12) + horizon.stepsAtMost(1e12)).isPositive();
  }
}
