package org.ienr.restoration;

import static org.ienr.modeling.Algebra.constant;
import static org.ienr.modeling.Algebra.sum;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import org.ienr.blocks.paper.internal.Bounds;
import org.ienr.cases.Battery;
import org.ienr.cases.Branch;
import org.ienr.cases.Capacitor;
import org.ienr.cases.Case;
import org.ienr.cases.Damage;
import org.ienr.cases.PowerNode;
import org.ienr.cases.PowerSystem;
import org.ienr.cases.Substation;
import org.ienr.cases.SwitchState;
import org.ienr.modeling.Expr;
import org.ienr.modeling.IndexSet;
import org.ienr.modeling.Model;
import org.ienr.modeling.Range;
import org.ienr.modeling.Step;
import org.ienr.modeling.Timeline;
import org.ienr.modeling.Var;
import org.ienr.modeling.Vars2;
import org.ienr.plan.PowerPlan;

/** The sets and variables of the power network, in kW, kvar and per unit. */
public final class PowerSide {
  /** All nodes. */
  public final IndexSet<PowerNode> nodes;

  /** The nodes that draw or give anything. */
  public final IndexSet<PowerNode> loads;

  /** All branches. */
  public final IndexSet<Branch> branches;

  /** The branches that have a switch. */
  public final IndexSet<Branch> switches;

  /** All substations. */
  public final IndexSet<Substation> substations;

  /** All batteries. */
  public final IndexSet<Battery> batteries;

  /** All capacitors and reactors. */
  public final IndexSet<Capacitor> capacitors;

  /** The branches with a ratio or a regulator; of parallel circuits, the first. */
  public final IndexSet<Branch> transformers;

  /** How the branches join the nodes. Every loop has a switch, or is one of parallel circuits. */
  public final Network<PowerNode, Branch> network;

  /** δ: whether a load is picked up. */
  public final Vars2<PowerNode, Step> served;

  /** u²: the squared voltage. */
  public final Vars2<PowerNode, Step> voltage2;

  /** P: the active flow from a branch's {@code from} to its {@code to}. */
  public final Vars2<Branch, Step> p;

  /** Q: the reactive flow, in the same direction. */
  public final Vars2<Branch, Step> q;

  /** Whether a switch is closed. Its bounds hold it as it starts, until a block widens them. */
  public final Vars2<Branch, Step> closed;

  /** Whether a damaged branch with a switch is both repaired and closed. */
  public final Vars2<Branch, Step> closedAndWorking;

  /** What a transformer's ratio adds to the squared voltage at its {@code from} node. */
  public final Vars2<Branch, Step> boost;

  /** Whether a capacitor is connected and live. */
  public final Vars2<Capacitor, Step> connected;

  /** The active power from the bulk grid. */
  public final Vars2<Substation, Step> gridKw;

  /** The reactive power from the bulk grid. */
  public final Vars2<Substation, Step> gridKvar;

  /** A battery's charging power. */
  public final Vars2<Battery, Step> charge;

  /** A battery's discharging power. */
  public final Vars2<Battery, Step> discharge;

  /** A battery's reactive output. */
  public final Vars2<Battery, Step> batteryKvar;

  /** A battery's state of charge at the end of a step. */
  public final Vars2<Battery, Step> soc;

  /** The terms of (7a) other than flows, loads and substations. */
  public final Balance<PowerNode> kw;

  /** The terms of (7b) other than flows, loads and substations. */
  public final Balance<PowerNode> kvar;

  /** The number of sources that form a grid. It matters only if some source cannot. */
  public final Balance<PowerNode> forming;

  private final Case input;
  private final RepairSide repair;
  private final ImmutableListMultimap<String, Branch> corridors;
  private final ImmutableMap<String, Branch> transformerOf;
  private final ImmutableListMultimap<String, Substation> substationsAt;

  PowerSide(Case input, Model model, Roles roles, Timeline steps, RepairSide repair) {
    this.input = input;
    this.repair = repair;
    PowerSystem system = input.power();
    nodes = IndexSet.of("power nodes", system.nodes());
    loads = IndexSet.of("power loads", nodes.where(i -> i.kw() != 0 || i.kvar() != 0));
    branches = IndexSet.of("branches", system.branches());
    switches = IndexSet.of("switches", branches.where(b -> b.switchState().isPresent()));
    substations = IndexSet.of("substations", system.substations());
    batteries = IndexSet.of("batteries", system.batteries());
    capacitors = IndexSet.of("capacitors", system.capacitors());
    transformers =
        IndexSet.of(
            "transformers", branches.where(b -> b.transforms() && b.parallelTo().isEmpty()));
    transformerOf = Maps.uniqueIndex(transformers, Branch::id);
    corridors = branches.groupBy(Branch::corridor);
    substationsAt = substations.groupBy(Substation::node);
    network = new Network<>(nodes, branches, Branch::from, Branch::to);
    requireRadial();

    served = model.binary("power served").over(loads, steps).initially(0);
    roles
        .assign(served, Role.PICKUP)
        .recordedAsFlags(
            (plan, k) -> plan.power().nodes().get(k.id()), PowerPlan.NodeState::served);
    voltage2 = model.continuous("squared voltage").over(nodes, steps);
    roles
        .assign(voltage2, Role.DERIVED)
        .recorded(
            (plan, k) -> plan.power().nodes().get(k.id()),
            (k, state, t) -> Math.pow(state.voltagePu().at(t), 2));
    Bounds.voltage(voltage2, system);
    p = model.continuous("branch kW").over(branches, steps);
    roles
        .assign(p, Role.DERIVED)
        .recordedAsSeries((plan, k) -> plan.power().branches().get(k.id()), PowerPlan.Flow::kw);
    q = model.continuous("branch kvar").over(branches, steps);
    roles
        .assign(q, Role.DERIVED)
        .recordedAsSeries((plan, k) -> plan.power().branches().get(k.id()), PowerPlan.Flow::kvar);
    ToIntFunction<Branch> atStart = b -> startsClosed(b) ? 1 : 0;
    closed =
        model
            .binary("switch closed")
            .over(switches, steps)
            .atLeast((b, t) -> atStart.applyAsInt(b))
            .atMost((b, t) -> atStart.applyAsInt(b))
            .initially(atStart::applyAsInt);
    roles
        .assign(closed, Role.SWITCH)
        .recordedAsFlags((plan, k) -> plan.power().switches().get(k.id()), flags -> flags);
    closedAndWorking =
        model
            .binary("closed and working")
            .over(switches.where(b -> repair.damageOf(b).isPresent()), steps);
    roles.assign(closedAndWorking, Role.DERIVED);
    boost = model.continuous("squared voltage boost").over(transformers, steps);
    roles.assign(boost, Role.DERIVED);
    connected = model.binary("shunt connected").over(capacitors, steps);
    roles
        .assign(connected, Role.PICKUP)
        .recordedAsFlags((plan, k) -> plan.power().capacitors().get(k.id()), flags -> flags);
    gridKw = model.continuous("grid kW").atLeast(0).over(substations, steps).atMost(this::rating);
    roles
        .assign(gridKw, Role.DERIVED)
        .recordedAsSeries((plan, k) -> plan.power().substations().get(k.id()), PowerPlan.Flow::kw);
    gridKvar =
        model
            .continuous("grid kvar")
            .over(substations, steps)
            .atLeast((s, t) -> -rating(s, t))
            .atMost(this::rating);
    roles
        .assign(gridKvar, Role.DERIVED)
        .recordedAsSeries(
            (plan, k) -> plan.power().substations().get(k.id()), PowerPlan.Flow::kvar);
    charge =
        model
            .continuous("charge")
            .atLeast(0)
            .over(batteries, steps)
            .atMost((k, t) -> k.maxChargeKw());
    roles
        .assign(charge, Role.DISPATCH)
        .recordedAsSeries(
            (plan, k) -> plan.power().batteries().get(k.id()), PowerPlan.BatteryState::chargeKw);
    discharge =
        model
            .continuous("discharge")
            .atLeast(0)
            .over(batteries, steps)
            .atMost((k, t) -> k.maxDischargeKw());
    roles
        .assign(discharge, Role.DISPATCH)
        .recordedAsSeries(
            (plan, k) -> plan.power().batteries().get(k.id()), PowerPlan.BatteryState::dischargeKw);
    batteryKvar =
        model
            .continuous("battery kvar")
            .over(batteries, steps)
            .atLeast((k, t) -> -k.maxKvar())
            .atMost((k, t) -> k.maxKvar());
    roles
        .assign(batteryKvar, Role.DISPATCH)
        .recordedAsSeries(
            (plan, k) -> plan.power().batteries().get(k.id()), PowerPlan.BatteryState::kvar);
    soc = model.continuous("state of charge").over(batteries, steps).initially(Battery::initialSoc);
    roles.assign(soc, Role.DERIVED);
    Bounds.stateOfCharge(soc);
    kw = new Balance<>("kW", nodes, steps);
    kvar = new Balance<>("kvar", nodes, steps);
    forming = new Balance<>("grid-forming", nodes, steps);
  }

  /** DistFlow has no angles, so on a loop it would allow flows that physics does not. */
  private void requireRadial() {
    Predicate<Branch> fixed = b -> !b.isOperable() && startsClosed(b);
    List<Branch> loop =
        network.loop(
            b ->
                fixed.test(b)
                    && circuits(b).stream().filter(fixed).findFirst().orElseThrow().equals(b));
    if (!loop.isEmpty()) {
      throw new UnsupportedCaseException(
          "power.branches: "
              + loop
              + " form a loop, and only radial networks can be planned. Give the branch that is normally open \"switch\": \"open\", or parallel circuits \"parallelTo\".");
    }
  }

  /** Returns the node of an id. */
  public PowerNode node(String id) {
    return network.node(id);
  }

  /** Returns a branch and the circuits that are parallel to it. */
  public ImmutableList<Branch> circuits(Branch branch) {
    return corridors.get(branch.corridor());
  }

  /**
   * Returns the squared voltage that a branch's impedance starts from: that at {@code from}, with
   * any boost.
   */
  public Expr sent2(Branch branch, Step t) {
    Var from = voltage2.at(node(branch.from()), t);
    Branch transformer = branch.transforms() ? transformerOf.get(branch.corridor()) : null;
    return transformer == null ? from : from.plus(boost.at(transformer, t));
  }

  /** Returns the substations at a node. */
  public ImmutableList<Substation> substationsAt(PowerNode node) {
    return substationsAt.get(node.id());
  }

  /** Returns a substation's rating in a step, in kVA, if it is in service. */
  public double rating(Substation substation, Step t) {
    return substation.kva() * input.multiplier(substation.profile(), t.number());
  }

  /** Returns whether a substation's profile is 0 in a step, so that it holds no voltage either. */
  public boolean isCutOff(Substation substation, Step t) {
    return input.multiplier(substation.profile(), t.number()) == 0;
  }

  /** Returns whether a branch has no switch, or one that is closed before step 1. */
  public static boolean startsClosed(Branch branch) {
    return branch.switchState().orElse(SwitchState.CLOSED) == SwitchState.CLOSED;
  }

  /** Returns whether a branch is damaged or has a switch. */
  public boolean canOpen(Branch branch) {
    return branch.switchState().isPresent() || repair.damageOf(branch).isPresent();
  }

  /** Returns whether a branch carries power in a step; empty for one that always does. */
  public Optional<Var> conducts(Branch branch, Step t) {
    Optional<Damage> damage = repair.damageOf(branch);
    return branch.switchState().isEmpty()
        ? damage.map(i -> repair.working.at(i, t))
        : Optional.of((damage.isPresent() ? closedAndWorking : closed).at(branch, t));
  }

  /** Returns κ for any branch, as a condition: 1 while it carries power, and otherwise 0. */
  public Expr live(Branch branch, Step t) {
    return conducts(branch, t).<Expr>map(on -> on).orElse(constant(1));
  }

  /**
   * Returns a node's band of squared voltage; the set point of a substation in service narrows it
   * to one value.
   */
  public Range squaredBand(PowerNode node, Predicate<Substation> inService) {
    OptionalDouble pinned =
        substationsAt(node).stream()
            .filter(inService)
            .flatMapToDouble(s -> s.voltagePu().stream())
            .findFirst();
    return new Range(
        Math.pow(pinned.orElse(input.power().minPu(node)), 2),
        Math.pow(pinned.orElse(input.power().maxPu(node)), 2));
  }

  /** Returns the multiplier of a node's base load in a step. */
  public double multiplier(PowerNode node, Step t) {
    return input.multiplier(node.profile(), t.number());
  }

  /** Returns a node's active demand in a step, before demand response. */
  public double demand(PowerNode node, Step t) {
    return node.kw() * multiplier(node, t);
  }

  /** Returns the active power that enters a node other than by branch. It closes the balance. */
  public Expr netKw(PowerNode node, Step t) {
    return net(kw, gridKw, node.kw(), node, t);
  }

  /** Returns the reactive power that enters a node other than by branch. It closes the balance. */
  public Expr netKvar(PowerNode node, Step t) {
    return net(kvar, gridKvar, node.kvar(), node, t);
  }

  private Expr net(
      Balance<PowerNode> others,
      Vars2<Substation, Step> grid,
      double load,
      PowerNode node,
      Step t) {
    Expr supply = others.net(node, t).plus(sum(substationsAt(node), s -> grid.at(s, t)));
    return load == 0 ? supply : supply.minus(served.at(node, t).times(load * multiplier(node, t)));
  }
}
