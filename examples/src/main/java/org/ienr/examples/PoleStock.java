package org.ienr.examples;

import static java.util.Objects.requireNonNull;
import static org.ienr.modeling.Algebra.sum;

import com.google.common.collect.ImmutableList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.ienr.audit.Audit;
import org.ienr.blocks.Formulation;
import org.ienr.blocks.Routes;
import org.ienr.cases.Case;
import org.ienr.cases.Damage;
import org.ienr.cases.Data;
import org.ienr.cases.Shift;
import org.ienr.cases.Vehicle;
import org.ienr.modeling.Expr;
import org.ienr.modeling.Step;
import org.ienr.plan.Itinerary;
import org.ienr.plan.Plan;
import org.ienr.plan.ResourcePlan;
import org.ienr.plan.Violation;
import org.ienr.restoration.Restoration;
import org.ienr.restoration.Role;
import org.ienr.variant.Variant;

/**
 * A variant with a stock of parts: a repair ends only once its poles are at the {@code store}, to
 * which a truck brings {@code perTrip} at a time of the {@code poles} in a {@code yard}. A job
 * takes one pole, unless {@code needs} gives it another number.
 */
public final class PoleStock implements Variant {
  private static final String KIND = "pole truck";
  private static final String LOADED = "poles loaded";
  private static final String UNLOADED = "poles unloaded";

  private record Truck(String id, String start, ImmutableList<Shift> shifts) implements Vehicle {}

  private record Stock(String yard, String store, int poles, int perTrip, Data needs) {
    Truck truck() {
      return new Truck("truck", store, ImmutableList.of());
    }

    /** A job takes its poles in the step before its asset is back. */
    int takenBy(Damage job, int step) {
      Data need = needs.get(job.key());
      return step < job.fromStep() ? 0 : need.isPresent() ? need.whole(0, 1000) : 1;
    }
  }

  @Override
  public String name() {
    return "pole-stock";
  }

  private Stock stock(Case input) {
    Data data = input.data(name()).only("yard", "store", "poles", "perTrip", "needs");
    String[] jobs = input.repair().damage().stream().map(Damage::key).toArray(String[]::new);
    Stock stock =
        new Stock(
            data.get("yard").text(),
            data.get("store").text(),
            data.get("poles").whole(0, 100_000),
            data.get("perTrip").whole(1, 1000),
            data.get("needs").only(jobs));
    stock.needs().entries().values().forEach(need -> need.whole(0, 1000));
    if (stock.yard().equals(stock.store())
        || input.travel().hours(stock.store(), stock.yard()).isEmpty()) {
      throw data.get("yard").fault("is no trip away from the store", "Add a route under travel");
    }
    return stock;
  }

  @Override
  public void validate(Case input) {
    stock(input);
  }

  @Override
  public Formulation formulation(Formulation base) {
    return base.with("poles", this::declare);
  }

  private void declare(Restoration r) {
    Stock stock = stock(r.input);
    Truck truck = stock.truck();
    int most = stock.perTrip();
    Routes routes = Routes.declare(r, KIND, List.of(truck), List.of(stock.yard(), stock.store()));
    var on = r.model.integer(LOADED).between(0, most).over(r.steps);
    var off = r.model.integer(UNLOADED).between(0, most).over(r.steps);
    var aboard = r.model.continuous("poles aboard").between(0, most).over(r.steps).initially(0);
    var brought = r.model.continuous("poles brought").atLeast(0).over(r.steps).initially(0);
    r.roles.assign(on, Role.ROUTE).belongsTo(t -> truck);
    r.roles.assign(off, Role.ROUTE).belongsTo(t -> truck);
    r.addResource(KIND, truck.id())
        .travelsIn(routes.fleet)
        .decides(LOADED, on::at)
        .decides(UNLOADED, off::at);

    r.model.require("poles in the yard", sum(r.steps, on::at).le(stock.poles()));
    r.model.forAll(
        "pole truck",
        r.steps,
        t ->
            on.at(t)
                .le(routes.atWork(truck, stock.yard(), t).times(most))
                .and(off.at(t).le(routes.atWork(truck, stock.store(), t).times(most)))
                .and(aboard.at(t).eq(aboard.before(t).plus(on.at(t)).minus(off.at(t))))
                .and(brought.at(t).eq(brought.before(t).plus(off.at(t)))));
    Function<Step, Expr> taken =
        t ->
            sum(
                r.repair.damage,
                i -> r.repair.working.at(i, t).times(stock.takenBy(i, t.number())));
    r.model.forAll("poles", r.steps, t -> taken.apply(t).le(brought.before(t)));

    // The scheduler cannot route the truck, so it is told what a truck that shuttles will bring.
    int round =
        2
            + routes.fleet.tripSteps(stock.store(), stock.yard())
            + routes.fleet.tripSteps(stock.yard(), stock.store());
    r.steps.forEach(
        t ->
            r.repair.advise(
                taken.apply(t).le(Math.min(stock.poles(), (t.number() - 1) / round * most))));
  }

  @Override
  public Audit audit(Audit standard) {
    return standard.with(KIND, this::check);
  }

  private void check(Case input, Plan plan, Consumer<Violation> breaches) {
    Stock stock = stock(input);
    List<ResourcePlan> trucks =
        plan.resources().stream().filter(k -> k.kind().equals(KIND)).toList();
    if (trucks.size() != 1 || !isTruck(trucks.get(0))) {
      breaches.accept(Violation.at(KIND, "truck", 1, "the plan must have one, that only carries"));
      return;
    }
    Itinerary route = trucks.get(0).itinerary().orElseThrow();
    Audit.trips(input, plan, stock.truck(), route, Set.of(stock.yard(), stock.store()))
        .forEach(breaches);
    long loaded = 0;
    long brought = 0;
    for (int t = 1; t <= plan.steps(); t++) {
      long taken = 0;
      for (Damage job : input.repair().damage()) {
        boolean back = requireNonNull(plan.repair().damage().get(job.key())).working().at(t);
        taken += back ? stock.takenBy(job, t) : 0;
      }
      if (taken > brought) {
        breaches.accept(
            Violation.at(KIND, "truck", t, "repairs take poles that it has not brought"));
      }
      long on = Math.round(requireNonNull(trucks.get(0).figures().get(LOADED)).at(t));
      long off = Math.round(requireNonNull(trucks.get(0).figures().get(UNLOADED)).at(t));
      loaded += on;
      brought += off;
      boolean placed =
          (on == 0 || route.at(t).parkedAt(stock.yard()))
              && (off == 0 || route.at(t).parkedAt(stock.store()));
      if (!placed
          || on < 0
          || off < 0
          || brought > loaded
          || loaded > Math.min(stock.poles(), brought + stock.perTrip())) {
        breaches.accept(Violation.at(KIND, "truck", t, "it moves poles that it cannot"));
      }
    }
  }

  private static boolean isTruck(ResourcePlan truck) {
    return truck.itinerary().isPresent()
        && truck.figures().keySet().equals(Set.of(LOADED, UNLOADED))
        && truck.power().size() + truck.gas().size() + truck.tanks().size() == 0;
  }
}
