package org.ienr.planner.internal;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.ienr.cases.Case;
import org.ienr.cases.Connection;
import org.ienr.cases.Damage;
import org.ienr.cases.MobileBattery;
import org.ienr.cases.MobileGenerator;
import org.ienr.cases.RepairUnit;
import org.ienr.cases.Tanker;
import org.ienr.cases.Vehicle;
import org.ienr.plan.FuelPlan;
import org.ienr.plan.Itinerary;
import org.ienr.plan.Plan;
import org.ienr.plan.ResourcePlan;
import org.ienr.restoration.Fleet;

/** A case's vehicles with the sites to which each may travel, for work that has no model. */
public final class Units {
  private Units() {}

  public static ImmutableList<Fleet.Unit> crews(Case input) {
    return units(
        input.repair().units(),
        j ->
            input.repair().damage().stream()
                .filter(j::canRepair)
                .map(Damage::site)
                .collect(toImmutableList()));
  }

  public static ImmutableList<Fleet.Unit> tankers(Case input) {
    return units(input.fuel().tankers(), j -> input.sites(j.fuel()));
  }

  public static Fleet.Unit mobile(Case input, Vehicle source) {
    return new Fleet.Unit(
        source,
        input.power().connections().stream().map(Connection::site).collect(toImmutableList()));
  }

  private static <V extends Vehicle> ImmutableList<Fleet.Unit> units(
      List<V> vehicles, Function<V, ImmutableList<String>> goals) {
    return vehicles.stream().map(j -> new Fleet.Unit(j, goals.apply(j))).collect(toImmutableList());
  }

  /** Returns the number of steps that a trip takes, at most the whole horizon. */
  public static int tripSteps(Case input, String from, String to) {
    double hours =
        input
            .travel()
            .hours(from, to)
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "The case has no travel time from "
                            + from
                            + " to "
                            + to
                            + "; add the route"));
    return Math.min(input.horizon().stepsAtLeast(hours), input.horizon().steps());
  }

  /** Returns a vehicle's itinerary, if the plan has one. */
  public static Optional<Itinerary> itinerary(Plan plan, Vehicle vehicle) {
    if (vehicle instanceof RepairUnit) {
      return Optional.ofNullable(plan.repair().units().get(vehicle.id()));
    }
    if (vehicle instanceof Tanker) {
      return Optional.ofNullable(plan.fuel().tankers().get(vehicle.id()))
          .map(FuelPlan.TankerState::itinerary);
    }
    return resource(plan, vehicle).flatMap(ResourcePlan::itinerary);
  }

  /** Returns the entry of a mobile source, or of a variant's vehicle, if the plan has one. */
  public static Optional<ResourcePlan> resource(Plan plan, Vehicle vehicle) {
    // Mobile generators and batteries may share an id; a variant's vehicles have other kinds.
    String kind =
        vehicle instanceof MobileGenerator
            ? ResourcePlan.MOBILE_GENERATOR
            : vehicle instanceof MobileBattery ? ResourcePlan.MOBILE_BATTERY : "";
    return plan.resources().stream()
        .filter(state -> state.id().equals(vehicle.id()) && state.itinerary().isPresent())
        .filter(state -> kind.isEmpty() || state.kind().equals(kind))
        .findFirst();
  }
}
