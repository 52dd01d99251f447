package org.ienr.planner.internal.dispatch;

import static org.ienr.modeling.Algebra.constant;
import static org.ienr.plan.internal.Entries.entry;

import com.google.common.collect.ImmutableMap;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import org.ienr.modeling.Expr;
import org.ienr.modeling.Model;
import org.ienr.modeling.Point;
import org.ienr.modeling.Selection;
import org.ienr.modeling.Step;
import org.ienr.modeling.Vars2;
import org.ienr.plan.Itinerary;
import org.ienr.plan.RepairPlan;
import org.ienr.restoration.Block;
import org.ienr.restoration.Fleet;
import org.ienr.restoration.Restoration;

/** Stands for mobility and (6) in a model whose routes and repair times are data. */
record GivenRepairs(RepairPlan repairs, ImmutableMap<String, Itinerary> tankers) implements Block {
  @Override
  public void declare(Restoration r) {
    r.repair.fleet.routeWith(new Given(r.model, ImmutableMap.of()));
    r.fuel.fleet.routeWith(new Given(r.model, tankers));
    hold(r.repair.working, (i, t) -> entry(repairs.damage(), i.key()).working().at(t.number()));
    hold(
        r.fuel.parked,
        (stop, t) -> entry(tankers, stop.first()).at(t.number()).parkedAt(stop.second()));
  }

  private static <A> void hold(Vars2<A, Step> family, BiPredicate<A, Step> isOn) {
    BiFunction<A, Step, Integer> value = (a, t) -> isOn.test(a, t) ? 1 : 0;
    family.atLeast(value).atMost(value);
  }

  /** A routing with no variables. */
  private record Given(Model model, ImmutableMap<String, Itinerary> itineraries)
      implements Fleet.Routing {
    @Override
    public Selection variables() {
      return Selection.none(model);
    }

    @Override
    public Expr travelSteps() {
      return constant(
          (double)
              itineraries.values().stream()
                  .flatMap(it -> it.positions().stream())
                  .filter(at -> !at.parked())
                  .count());
    }

    @Override
    public Expr arrivals(String site, Step t) {
      return constant(
          (double)
              itineraries.values().stream().filter(it -> it.at(t.number()).parkedAt(site)).count());
    }

    @Override
    public ImmutableMap<String, Itinerary> read(Point point) {
      return itineraries;
    }

    @Override
    public void write(Map<String, Itinerary> others, Point.Builder point) {}
  }
}
