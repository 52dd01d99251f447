package org.ienr.planner.internal.safety;

import static org.ienr.modeling.Algebra.each;
import static org.ienr.modeling.Algebra.sum;
import static org.ienr.plan.internal.Entries.entry;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Iterables;
import com.google.common.collect.Multiset;
import com.google.common.primitives.ImmutableDoubleArray;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import org.ienr.cases.Asset;
import org.ienr.cases.Battery;
import org.ienr.cases.Branch;
import org.ienr.cases.Case;
import org.ienr.cases.Connection;
import org.ienr.cases.Generator;
import org.ienr.cases.PowerNode;
import org.ienr.cases.PowerSystem;
import org.ienr.cases.Substation;
import org.ienr.modeling.Constraint;
import org.ienr.modeling.Expr;
import org.ienr.modeling.IndexSet;
import org.ienr.modeling.Step;
import org.ienr.physics.Reading;
import org.ienr.physics.internal.power.Islands;
import org.ienr.plan.Plan;
import org.ienr.restoration.Block;
import org.ienr.restoration.Restoration;

/**
 * Rows that keep a model from an excess that no margin cured. Each time that an island fails again
 * in a step, it is held to less load, until nothing on it gives or takes any power. Doing nothing
 * keeps every row.
 */
public final class Restraints implements Block {
  /** By the number of failures so far: the share of its load that an island may keep. */
  private static final ImmutableDoubleArray SHARES =
      ImmutableDoubleArray.of(0.999, 0.97, 0.9, 0.7, 0.4, 0);

  /** So many times a battery is first asked to hold back charge for the losses. */
  private static final int MOST_RESERVES = 2;

  private static final double CAUTION = 1.25;
  private static final double EXTRA_SOC = 1e-4;

  private final Case input;
  private final Multiset<Object> failures = HashMultiset.create();
  private final List<Function<Restoration, Constraint>> rows = new CopyOnWriteArrayList<>();

  public Restraints(Case input) {
    this.input = input;
  }

  public boolean isEmpty() {
    return rows.isEmpty();
  }

  /** Adds rows against the excesses of a plan, and returns whether any can still help. */
  public boolean learn(Plan plan, List<Reading> excesses) {
    int before = rows.size();
    Map<Integer, Islands> split = new HashMap<>();
    Set<List<Object>> seen = new HashSet<>();
    for (Reading excess : excesses) {
      int step = excess.step();
      Islands islands =
          split.computeIfAbsent(step, t -> Islands.split(input.power(), b -> !plan.conducts(b, t)));
      nodeOf(excess, plan)
          .ifPresent(
              node -> {
                List<PowerNode> island = islands.get(islands.of(node)).nodes;
                List<Object> key = List.of(step, island.get(0).id());
                if (seen.add(key)) {
                  restrain(
                      excess,
                      island.stream().map(PowerNode::id).toList(),
                      loadKw(plan, island, step),
                      key);
                }
              });
    }
    return rows.size() > before;
  }

  private double loadKw(Plan plan, List<PowerNode> island, int step) {
    return island.stream()
        .filter(i -> i.kw() > 0 && entry(plan.power().nodes(), i).served().at(step))
        .mapToDouble(i -> i.kw() * input.multiplier(i.profile(), step))
        .sum();
  }

  private void restrain(Reading excess, List<String> island, double kw, List<Object> key) {
    int step = excess.step();
    if (kw > 0
        && excess.kind() == Reading.Kind.BATTERY_CHARGE
        && failures.add(List.of(key, excess.asset()), 1) < MOST_RESERVES) {
      double perKw = (CAUTION * (excess.planned() - excess.actual()) + EXTRA_SOC) / kw;
      rows.add(
          r ->
              each(
                  r.power.batteries.where(k -> k.id().equals(excess.asset())),
                  k ->
                      r.power
                          .soc
                          .at(k, r.steps.at(step))
                          .ge(load(r, island, step).times(perKw).plus(excess.limit()))));
      return;
    }
    if (kw == 0) {
      if (failures.add(List.of(key, "idle"), 1) == 0) {
        rows.add(r -> each(island, id -> atRest(r, r.power.node(id), r.steps.at(step))));
      }
      return;
    }
    double most = kw * SHARES.get(Math.min(failures.add(key, 1), SHARES.length() - 1));
    rows.add(r -> load(r, island, step).le(most));
  }

  private static Expr load(Restoration r, List<String> island, int step) {
    Step t = r.steps.at(step);
    return sum(
        island.stream().map(r.power::node).filter(i -> i.kw() > 0).toList(),
        i -> r.power.served.at(i, t).times(r.power.demand(i, t)));
  }

  private static Constraint atRest(Restoration r, PowerNode node, Step t) {
    Constraint sources =
        each(
            Iterables.concat(r.power.kw.terms(node, t), r.power.kvar.terms(node, t)),
            term -> term.eq(0));
    return r.power.loads.contains(node) && r.power.multiplier(node, t) > 0
        ? sources.and(r.power.served.at(node, t).le(0))
        : sources;
  }

  private Optional<String> nodeOf(Reading excess, Plan plan) {
    PowerSystem power = input.power();
    String id = excess.asset();
    return switch (excess.kind()) {
      case LOW_VOLTAGE, HIGH_VOLTAGE, NO_REFERENCE, NO_SOLUTION -> Optional.of(id);
      case BRANCH_KVA -> find(power.branches(), id).map(Branch::from);
      case SUBSTATION_KVA, SUBSTATION_BACKFEED ->
          find(power.substations(), id).map(Substation::node);
      case BATTERY_KW, BATTERY_KVA, BATTERY_KVAR, BATTERY_CHARGE ->
          find(power.batteries(), id).map(Battery::node);
      case GENERATOR_KW, GENERATOR_KVA, GENERATOR_KVAR, GENERATOR_ABSORPTION ->
          find(power.generators(), id)
              .map(Generator::node)
              .or(() -> pluggedIn(id, plan, excess.step()));
      default -> pluggedIn(id, plan, excess.step());
    };
  }

  private Optional<String> pluggedIn(String unit, Plan plan, int step) {
    return plan.resources().stream()
        .filter(resource -> resource.id().equals(unit))
        .flatMap(resource -> resource.itinerary().stream())
        .flatMap(
            itinerary ->
                input.power().connections().stream()
                    .filter(at -> itinerary.at(step).parkedAt(at.site())))
        .map(Connection::node)
        .findFirst();
  }

  private static <A extends Asset> Optional<A> find(List<A> assets, String id) {
    return assets.stream().filter(asset -> asset.id().equals(id)).findFirst();
  }

  @Override
  public void declare(Restoration r) {}

  @Override
  public void close(Restoration r) {
    List<Function<Restoration, Constraint>> now = List.copyOf(rows);
    r.model.forAll(
        "AC restraint", IndexSet.range("restraints", 1, now.size()), k -> now.get(k - 1).apply(r));
  }
}
