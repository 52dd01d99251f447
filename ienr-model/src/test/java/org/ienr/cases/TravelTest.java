package org.ienr.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TravelTest {
  private static PowerNode node(String id, double x, double y) {
    return PowerNode.builder(id).x(x).y(y).build();
  }

  private static Branch line(String from, String to) {
    return Branch.builder(from + to, from, to).rOhm(1).xOhm(1).build();
  }

  /** The nodes a, b and c are 0, 20 and 60 east of the origin; d and e have no position. */
  private static PowerSystem.Builder power() {
    return PowerSystem.builder(12, 0.9, 1.1)
        .add(
            node("a", 0, 0),
            node("b", 20, 0),
            node("c", 60, 0),
            PowerNode.of("d"),
            PowerNode.of("e"))
        .add(line("a", "b"), line("b", "c"), line("c", "d"), line("d", "e"));
  }

  private static Travel.Builder travel() {
    return Travel.builder().kmPerHour(10);
  }

  private static Case.Builder storm(Travel.Builder travel, String start, Damage... damage) {
    return Case.builder(Horizon.of(8, 1), power().build())
        .repair(Repairs.builder().add(new RepairUnit("crew", start)).add(damage).build())
        .travel(travel.build());
  }

  private static double hours(Case input, String from, String to) {
    assertThat(input.travel().hours(to, from)).isEqualTo(input.travel().hours(from, to));
    return input.travel().hours(from, to).orElseThrow();
  }

  @ParameterizedTest
  @CsvSource({"bc, pole, 4", "bc, c, 6", "cd, pole, 6", "de, b, 2"})
  void damageIsAtItsAssetOrElseAtTheNodeOfItsName(String asset, String site, double hours) {
    assertThat(hours(storm(travel(), "a", Damage.of(asset, site, 1)).build(), "a", site))
        .isEqualTo(hours);
  }

  @Test
  void aRouteWinsOverPlacesAndPlacesOverTheDefault() {
    Case input =
        storm(
                travel()
                    .defaultHours(9)
                    .site("depot", 10, 30)
                    .site("far", 50, 60)
                    .route("depot", "near", 0.5),
                "depot",
                Damage.of("ab", "near", 1),
                Damage.of("bc", "far", 1),
                Damage.of("de", "lost", 1))
            .build();

    assertThat(hours(input, "depot", "near")).isEqualTo(0.5);
    assertThat(hours(input, "depot", "far")).isEqualTo(5);
    assertThat(hours(input, "depot", "lost")).isEqualTo(9);
    assertThat(input.warnings()).singleElement().asString().contains("defaultHours", "\"lost\"");
  }

  @Test
  void tanksAndConnectionsAreAtTheirNodes() {
    FuelMode mode =
        FuelMode.builder(100).curve(List.of(new CurvePoint(80, 20))).tank("tank").build();
    Case input =
        storm(travel(), "a")
            .power(
                power()
                    .add(Generator.builder("unit", "b").maxKvar(1).diesel(mode).build())
                    .add(new Connection("plug", "c"))
                    .build())
            .fuel(FuelSystem.builder().add(new Tank("tank", FuelType.DIESEL, "yard", 9, 9)).build())
            .build();

    assertThat(hours(input, "a", "yard")).isEqualTo(2);
    assertThat(hours(input, "yard", "plug")).isEqualTo(4);
  }

  @Test
  void aCopyFollowsItsOwnNodesUnlessItsTravelIsPinned() {
    Case input = storm(travel(), "a", Damage.of("ab", "pole", 1)).build();
    PowerSystem moved =
        power()
            .nodes(List.of(node("a", 0, 0), node("b", 100, 0)))
            .branches(List.of(line("a", "b")))
            .build();

    assertThat(hours(input.toBuilder().build(), "a", "pole")).isEqualTo(1);
    assertThat(hours(input.toBuilder().power(moved).build(), "a", "pole")).isEqualTo(5);
    assertThat(
            hours(
                input.toBuilder().power(moved).travel(input.travel().pinned()).build(),
                "a",
                "pole"))
        .isEqualTo(1);
    assertThat(input.travel()).isEqualTo(travel().build());
  }

  @Test
  void damageFromNewsNeedsNoRoutes() {
    Case input = storm(travel(), "a", Damage.of("ab", "pole", 1)).build();

    Case after = News.none().withDamage(Damage.of("bc", "mast", 1)).applyTo(input, 3);

    assertThat(hours(after, "pole", "mast")).isEqualTo(3);
  }

  private static Case.Builder between(Travel.Builder travel, double x, double y, double east) {
    return storm(travel, "a", Damage.of("ab", "b", 1))
        .power(
            power()
                .nodes(List.of(node("a", x, y), node("b", x + east, y)))
                .branches(List.of(line("a", "b")))
                .build());
  }

  @ParameterizedTest
  @CsvSource({
    "KM, 8, 48, 1, 1",
    "M, 0, 0, 5000, 5",
    "FT, 1e6, 1e7, 10000, 3.048",
    "MI, 0, 0, 10, 16.093",
    "DEGREES, 8, 60, 0.1, 5.56"
  })
  void aStatedUnitIsConverted(Coordinates unit, double x, double y, double east, double km) {
    Case input = between(travel().coordinates(unit), x, y, east).build();

    assertThat(10 * hours(input, "a", "b")).isCloseTo(km, within(1e-3));
    assertThat(input.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "7.9, 48.4, 0.03, latitudes",
    "-88, 40, 1, latitudes",
    "0, 0, 5000, metres",
    "1e6, 1e7, 90, metres"
  })
  void whatDoesNotLookLikeKilometresNeedsItsUnit(double x, double y, double east, String guess) {
    assertThatThrownBy(between(travel(), x, y, east)::build)
        .hasMessageContainingAll("travel.kmPerHour", guess, "Give travel.coordinates");
  }

  @Test
  void whatCannotBeTimedIsAFault() {
    assertThatThrownBy(storm(travel(), "depot", Damage.of("ab", "pole", 1))::build)
        .hasMessageContainingAll("\"depot\" has no place", "travel.sites");
    assertThatThrownBy(storm(travel().kmPerHour(0), "a")::build)
        .hasMessageContaining("travel.kmPerHour: 0 is not positive");
    assertThatThrownBy(between(travel().coordinates(Coordinates.DEGREES), 40, 120, 1)::build)
        .hasMessageContaining("no longitudes and latitudes");
    assertThatThrownBy(
            storm(travel(), "d")
                    .power(power().nodes(List.of(PowerNode.of("d"))).branches(List.of()).build())
                ::build)
        .hasMessageContaining("no node or site has coordinates");
  }

  @Test
  void aDoubtfulPlaceOrUnitIsAWarning() {
    assertThat(storm(travel(), "a", Damage.of("ab", "c", 1)).build().warnings())
        .singleElement()
        .asString()
        .contains("\"c\" is taken to be at x 10, y 0", "50 km away");
    assertThat(between(travel(), 0, 0, 800).build().warnings())
        .singleElement()
        .asString()
        .contains("taken as kilometres");
  }
}
