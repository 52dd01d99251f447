package org.ienr.planner.internal;

import static org.ienr.plan.internal.Entries.entry;

import com.google.common.collect.Streams;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ienr.cases.Case;
import org.ienr.cases.Objective;
import org.ienr.cases.Pipe;
import org.ienr.plan.Flags;
import org.ienr.plan.FuelPlan;
import org.ienr.plan.Plan;
import org.ienr.plan.Series;
import org.ienr.plan.Service;
import org.ienr.restoration.PowerSide;

/** The objective (10) of a plan, with the penalties of the built-in blocks beyond the paper. */
public final class Score {
  private final Case input;
  private final Plan plan;

  private Score(Case input, Plan plan) {
    this.input = input;
    this.plan = plan;
  }

  public static double of(Case input, Plan plan) {
    return Service.of(input, plan).total() - new Score(input, plan).penalties();
  }

  private double penalties() {
    Objective weights = input.objective();
    return (weights.pressurePenalty() * drops()
                + weights.travelPenalty() * travel()
                + weights.exchangePenalty() * exchanges()
                + weights.fuelPenalty() * (fuel() + mobileFuel()))
            / plan.steps()
        + weights.switchPenalty() * operations();
  }

  private double drops() {
    double drops = 0;
    double largest = 0;
    for (Pipe p : input.gas().pipes()) {
      Series flow = entry(plan.gas().pipes(), p);
      drops += p.weymouth() * total(t -> flow.at(t) * flow.at(t));
      largest += p.weymouth() * p.maxSm3h() * p.maxSm3h();
    }
    return share(drops, largest);
  }

  private double travel() {
    return Streams.concat(
            plan.repair().units().values().stream(),
            plan.fuel().tankers().values().stream().map(FuelPlan.TankerState::itinerary),
            plan.resources().stream().flatMap(resource -> resource.itinerary().stream()))
        .mapToDouble(itinerary -> total(t -> itinerary.at(t).parked() ? 0 : 1))
        .average()
        .orElse(0);
  }

  private double exchanges() {
    return plan.fuel().tankers().values().stream()
        .mapToInt(j -> j.transfers().size())
        .average()
        .orElse(0);
  }

  private double fuel() {
    return share(
        plan.power().generators().values().stream().mapToDouble(k -> total(k.burned()::at)).sum(),
        fullLoadFuel(input) * input.horizon().stepHours());
  }

  /** Returns what all generators burn in an hour at full load, on each of their fuels. */
  public static double fullLoadFuel(Case input) {
    return input.power().generators().stream()
        .flatMap(k -> Stream.concat(k.diesel().stream(), k.gas().stream()))
        .mapToDouble(mode -> mode.curve().reverse().get(0).perHour())
        .sum();
  }

  private double mobileFuel() {
    return input.power().mobileGenerators().stream()
        .mapToDouble(k -> total(Units.resource(plan, k).orElseThrow()::kw) / k.kw())
        .average()
        .orElse(0);
  }

  private double operations() {
    double switches =
        input.power().branches().stream()
            .filter(b -> b.switchState().isPresent())
            .mapToDouble(b -> changes(PowerSide.startsClosed(b), entry(plan.power().switches(), b)))
            .average()
            .orElse(0);
    return switches
        + plan.gas().valves().values().stream()
            .mapToDouble(k -> changes(true, k.open()))
            .average()
            .orElse(0);
  }

  private double changes(boolean start, Flags state) {
    return total(t -> state.at(t) == (t == 1 ? start : state.at(t - 1)) ? 0 : 1);
  }

  private double total(IntToDoubleFunction byStep) {
    return IntStream.rangeClosed(1, plan.steps()).mapToDouble(byStep).sum();
  }

  private static double share(double amount, double largest) {
    return largest > 0 ? amount / largest : 0;
  }
}
