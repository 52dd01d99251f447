package org.ienr.planner.internal.dispatch;

import static org.ienr.modeling.Algebra.each;
import static org.ienr.modeling.Algebra.norm;
import static org.ienr.modeling.Algebra.sum;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ienr.blocks.field.GridForming;
import org.ienr.cases.Case;
import org.ienr.cases.PowerNode;
import org.ienr.modeling.Expr;
import org.ienr.modeling.IndexSet;
import org.ienr.modeling.Range;
import org.ienr.modeling.Step;
import org.ienr.planner.internal.grid.Islands;
import org.ienr.planner.internal.grid.Limit;
import org.ienr.planner.internal.grid.Sensitivity;
import org.ienr.planner.internal.grid.Topology;
import org.ienr.planner.internal.reduce.IslandCase;
import org.ienr.restoration.Block;
import org.ienr.restoration.Restoration;

/**
 * Stands for (7) where the switches are data. (7a) and (7b) are summed over each island that no
 * substation feeds, and of (7c) to (7e) only the limits that an earlier try passed are stated.
 */
record IslandBalances(IslandCase part, ImmutableList<Limit> limits) implements Block {
  private record Island(Step step, ImmutableList<PowerNode> nodes) {
    @Override
    public String toString() {
      return "island of " + nodes.get(0) + " in step " + step;
    }
  }

  @Override
  public void declare(Restoration r) {
    var power = r.power;
    new GridForming().declare(r);
    power
        .served
        .atLeast((i, t) -> isOn(i, t) ? 1 : 0)
        .atMost((i, t) -> isOn(i, t) || (i.kw() != 0 && mayBeCarried(i, t)) ? 1 : 0);
    r.model.forAll(
        "7f",
        power.loads.where(i -> i.kw() > 0),
        r.stepsKeepingLoads(),
        (i, t) -> power.served.before(i, t).le(power.served.at(i, t)));
  }

  /** A relaxation would spend the sources on a part of a load that they can never carry whole. */
  private boolean mayBeCarried(PowerNode node, Step t) {
    Case input = part.reduced;
    boolean responds =
        input.demandResponse().stream()
            .anyMatch(zone -> zone.powerNode().equals(Optional.of(node.id())));
    double kw = responds ? 0 : node.kw() * input.multiplier(node.profile(), t.number());
    return part.reliance.needsSources(first(node), t.number())
        && !part.reliance.isBeyondSources(first(node), t.number(), kw);
  }

  private int first(PowerNode node) {
    return part.members(node).get(0);
  }

  private boolean isOn(PowerNode node, Step t) {
    return part.given.isOn(first(node), t.number());
  }

  @Override
  public void close(Restoration r) {
    var power = r.power;
    var islands = IndexSet.of("islands", islands(r, false));
    r.model.forAll("7a", islands, s -> sum(s.nodes(), i -> power.netKw(i, s.step())).eq(0));
    r.model.forAll("7b", islands, s -> sum(s.nodes(), i -> power.netKvar(i, s.step())).eq(0));
    r.model.forAll(
        "grid forming",
        islands.where(s -> r.input.power().needsGridForming()),
        s -> {
          Expr formers = sum(s.nodes(), i -> power.forming.net(i, s.step()));
          return each(
              s.nodes(),
              i ->
                  each(
                      Iterables.concat(power.kw.terms(i, s.step()), power.kvar.terms(i, s.step())),
                      term -> term.le(formers.times(Math.max(0, Range.of(term).max())))));
        });
    r.model.forAll(
        "limit",
        IndexSet.range("limits", 1, limits.size()),
        k -> {
          Step t = r.steps.at(limits.get(k - 1).step());
          if (limits.get(k - 1) instanceof Limit.Rating rating) {
            return norm(amount(r, rating.kw(), t), amount(r, rating.kvar(), t)).le(rating.kva());
          }
          Limit.Linear linear = (Limit.Linear) limits.get(k - 1);
          return amount(r, linear.amount(), t).le(linear.most());
        });
    // A substation takes no power back.
    var fed = IndexSet.of("fed islands", islands(r, true));
    r.model.forAll(
        "no export", fed, s -> sum(s.nodes(), i -> power.netKw(i, s.step())).le(unmodelledKw(s)));
  }

  private List<Island> islands(Restoration r, boolean fed) {
    Topology topology = part.given.topology;
    List<Island> found = new ArrayList<>();
    for (Step t : r.steps.where(step -> !topology.history.isPast(step))) {
      Islands islands = topology.at(t.number());
      r.power
          .nodes
          .where(i -> islands.feeds(first(i)) == fed)
          .groupBy(i -> islands.of(first(i)))
          .asMap()
          .values()
          .forEach(nodes -> found.add(new Island(t, ImmutableList.copyOf(nodes))));
    }
    return found;
  }

  /** Returns what an island's loads draw that are not in the model. */
  private double unmodelledKw(Island island) {
    Islands islands = part.given.topology.at(island.step().number());
    return rest(islands.intake(first(island.nodes().get(0))), island.step());
  }

  /** Returns a flow or a fall, from the nodes of the model and the loads outside it. */
  private Expr amount(Restoration r, Sensitivity to, Step t) {

    return sum(
            r.power.nodes,
            node -> {
              if (part.members(node).length() == 1) {
                return r.power
                    .netKw(node, t)
                    .times(-to.perKw(first(node)))
                    .minus(r.power.netKvar(node, t).times(to.perKvar(first(node))));
              }
              // A bundle's loads come on together, so each is a fixed share of its draw.
              double whole = part.members(node).stream().mapToDouble(i -> to.ofLoad(i)).sum();
              return r.power.netKw(node, t).times(-whole / node.kw());
            })
        .plus(rest(to, t));
  }

  private double rest(Sensitivity to, Step t) {
    return part.given.total(to, t.number(), i -> !part.holds(i));
  }
}
