package org.ienr.plan;

import static org.ienr.plan.internal.Entries.entry;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import org.ienr.cases.Branch;
import org.ienr.cases.Case;
import org.ienr.cases.Damage;
import org.ienr.cases.FuelType;
import org.ienr.cases.SwitchState;
import org.ienr.cases.Tanker;
import org.ienr.cases.Vehicle;

/** Lists the moments at which a plan changes something. */
final class Orders {
  private final Case study;
  private final Plan plan;
  private final List<Order> orders = new ArrayList<>();

  Orders(Case study, Plan plan) {
    this.study = study;
    this.plan = plan;
  }

  ImmutableList<Order> list() {
    vehicles();
    power();
    orders.addAll(new VoltageOrders(study, plan).list());
    gas();
    plan.zones()
        .forEach(
            (id, zone) -> {
              changes(
                  id,
                  zone.powerEvent()::at,
                  false,
                  "begin a power response event",
                  "end the power response event");
              changes(
                  id,
                  zone.gasEvent()::at,
                  false,
                  "begin a gas response event",
                  "end the gas response event");
            });
    return ImmutableList.sortedCopyOf(Comparator.comparingInt(Order::step), orders);
  }

  private void vehicles() {
    study
        .repair()
        .units()
        .forEach(unit -> trips(unit.id(), unit.start(), entry(plan.repair().units(), unit)));
    for (Tanker tanker : study.fuel().tankers()) {
      FuelPlan.TankerState state = entry(plan.fuel().tankers(), tanker);
      trips(tanker.id(), tanker.start(), state.itinerary());
      for (FuelPlan.Transfer transfer : state.transfers()) {
        String amount =
            Math.round(Math.abs(transfer.amount()))
                + (tanker.fuel() == FuelType.DIESEL ? " L" : " Sm3");
        orders.add(
            new Order(
                transfer.step(),
                tanker.id(),
                (transfer.amount() > 0
                        ? "unload " + amount + " into "
                        : "load " + amount + " from ")
                    + transfer.store()));
      }
    }
    for (ResourcePlan resource : plan.resources()) {
      List<? extends Vehicle> known =
          resource.kind().equals(ResourcePlan.MOBILE_GENERATOR)
              ? study.power().mobileGenerators()
              : study.power().mobileBatteries();
      // The case does not say where a variant's vehicle starts.
      String start =
          known.stream()
              .filter(unit -> unit.id().equals(resource.id()))
              .map(Vehicle::start)
              .findFirst()
              .orElse("");
      resource.itinerary().ifPresent(itinerary -> trips(resource.id(), start, itinerary));
    }
  }

  private void trips(String id, String start, Itinerary itinerary) {
    for (int step = 1; step <= plan.steps(); step++) {
      String site = itinerary.at(step).site();
      if (!site.equals(step == 1 ? start : itinerary.at(step - 1).site())) {
        orders.add(new Order(step, id, "leave for " + site));
      }
    }
  }

  private void power() {
    for (Damage damage : study.repair().damage()) {
      Flags working = entry(plan.repair().damage(), damage.key()).working();
      changes(
          damage.key(),
          t -> t >= damage.fromStep() && working.at(t),
          false,
          "return to service",
          "");
    }
    for (Branch branch : study.power().branches()) {
      branch
          .switchState()
          .ifPresent(
              start ->
                  changes(
                      branch.id(),
                      entry(plan.power().switches(), branch)::at,
                      start == SwitchState.CLOSED,
                      "close the switch",
                      "open the switch"));
    }
    plan.power()
        .generators()
        .forEach(
            (id, state) -> {
              Flags running = plan.power().running().get(id);
              for (FuelType fuel : FuelType.values()) {
                changes(
                    id,
                    t ->
                        state.fuelAt(t) == fuel
                            && (running == null ? state.kw().at(t) >= 0.5 : running.at(t)),
                    false,
                    "start on " + fuel.key(),
                    "stop on " + fuel.key());
              }
            });
    plan.power()
        .nodes()
        .forEach(
            (id, state) ->
                changes(
                    id,
                    state.served()::at,
                    false,
                    "pick up the power load",
                    "drop the power load"));
  }

  private void gas() {
    plan.gas()
        .valves()
        .forEach(
            (id, state) -> changes(id, state.open()::at, true, "open the valve", "shut the valve"));
    plan.gas()
        .compressors()
        .forEach(
            (id, state) ->
                changes(
                    id, state.running()::at, false, "start the compressor", "stop the compressor"));
    plan.gas()
        .nodes()
        .forEach(
            (id, state) ->
                changes(
                    id, state.served()::at, false, "pick up the gas load", "drop the gas load"));
  }

  private void changes(String id, IntPredicate isOn, boolean initially, String on, String off) {
    for (int step = 1; step <= plan.steps(); step++) {
      if (isOn.test(step) != (step == 1 ? initially : isOn.test(step - 1))) {
        orders.add(new Order(step, id, isOn.test(step) ? on : off));
      }
    }
  }
}
