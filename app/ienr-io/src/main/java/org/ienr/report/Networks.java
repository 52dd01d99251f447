package org.ienr.report;

import static org.ienr.plan.internal.Entries.entry;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.ienr.cases.Asset;
import org.ienr.cases.Battery;
import org.ienr.cases.Branch;
import org.ienr.cases.Case;
import org.ienr.cases.Compressor;
import org.ienr.cases.GasNode;
import org.ienr.cases.GasSource;
import org.ienr.cases.GasStorage;
import org.ienr.cases.GasSystem;
import org.ienr.cases.Generator;
import org.ienr.cases.Pipe;
import org.ienr.cases.PowerNode;
import org.ienr.cases.PowerSystem;
import org.ienr.cases.Regulator;
import org.ienr.cases.Substation;
import org.ienr.cases.SwitchState;
import org.ienr.cases.Valve;
import org.ienr.plan.Availability;
import org.ienr.plan.Flags;
import org.ienr.plan.GasPlan;
import org.ienr.plan.Plan;
import org.ienr.plan.PowerPlan;
import org.ienr.plan.ResourcePlan;
import org.ienr.plan.Series;
import org.ienr.report.Network.Link;
import org.ienr.report.Network.Node;
import org.ienr.report.Network.Source;

/** Reads the two networks out of a case and its plan. */
final class Networks {
  private final Plan plan;
  private final Availability availability;
  private final List<Node> nodes = new ArrayList<>();
  private final List<Link> links = new ArrayList<>();
  private final List<Source> sources = new ArrayList<>();

  private Networks(Plan plan, Availability availability) {
    this.plan = plan;
    this.availability = availability;
  }

  static Network power(Case study, Plan plan, Availability availability) {
    return new Networks(plan, availability).power(study.power(), plan.power());
  }

  static Network gas(Case study, Plan plan, Availability availability) {
    return new Networks(plan, availability).gas(study.gas(), plan.gas());
  }

  private Network power(PowerSystem system, PowerPlan power) {
    for (PowerNode node : system.nodes()) {
      PowerPlan.NodeState state = entry(power.nodes(), node);
      nodes.add(
          new Node(
              node.id(),
              node.x(),
              node.y(),
              state.served(),
              state.voltagePu(),
              system.minPu(node),
              system.maxPu(node)));
    }
    Flags always = flags(step -> true);
    for (Branch branch : system.branches()) {
      boolean mayOpen =
          power.switches().containsKey(branch.id())
              || plan.repair().damage().containsKey(branch.id());
      links.add(
          new Link(
              branch,
              "branch",
              branch.from(),
              branch.to(),
              branch.switchState().equals(Optional.of(SwitchState.OPEN)),
              Optional.ofNullable(power.switches().get(branch.id())),
              mayOpen ? flags(step -> plan.conducts(branch, step)) : always,
              entry(power.branches(), branch).kw()));
    }
    for (Substation substation : system.substations()) {
      Flags on = flags(step -> availability.kva(substation, step) > 0);
      Series kw = entry(power.substations(), substation).kw();
      sources.add(new Source("substation", substation.id(), "S", substation.node(), true, on, kw));
    }
    for (Generator generator : system.generators()) {
      Flags on = flags(step -> ControlOrders.burning(plan, generator, step).isPresent());
      Series kw = entry(power.generators(), generator).kw();
      sources.add(new Source("generator", generator.id(), "G", generator.node(), false, on, kw));
    }
    for (Battery battery : system.batteries()) {
      PowerPlan.BatteryState state = entry(power.batteries(), battery);
      local(
          "battery", battery.id(), "B", battery.node(), net(state.dischargeKw(), state.chargeKw()));
    }
    for (ResourcePlan resource : plan.resources()) {
      resource.power().forEach((node, flow) -> resource(resource, node, flow.kw()));
    }
    return new Network(false, plan.steps(), nodes, links, sources);
  }

  private Network gas(GasSystem system, GasPlan gas) {
    for (GasNode node : system.nodes()) {
      GasPlan.NodeState state = entry(gas.nodes(), node);
      nodes.add(
          new Node(
              node.id(),
              node.x(),
              node.y(),
              state.served(),
              state.kpa(),
              system.minKpa(node),
              system.maxKpa(node)));
    }
    for (Pipe pipe : system.pipes()) {
      Flags whole = flags(step -> availability.inService(pipe, step));
      links.add(
          new Link(
              pipe,
              "pipe",
              pipe.from(),
              pipe.to(),
              false,
              Optional.empty(),
              whole,
              entry(gas.pipes(), pipe)));
    }
    for (Compressor unit : system.compressors()) {
      GasPlan.CompressorState state = entry(gas.compressors(), unit);
      links.add(
          new Link(
              unit,
              "compressor",
              unit.from(),
              unit.to(),
              false,
              Optional.of(state.running()),
              flags(step -> true),
              state.sm3h()));
    }
    for (Regulator unit : system.regulators()) {
      gate(unit, "regulator", unit.from(), unit.to(), entry(gas.regulators(), unit));
    }
    for (Valve unit : system.valves()) {
      gate(unit, "valve", unit.from(), unit.to(), entry(gas.valves(), unit));
    }
    for (GasSource source : system.sources()) {
      Flags on = flags(step -> availability.maxSm3h(source, step) > 0);
      sources.add(
          new Source(
              "source", source.id(), "S", source.node(), true, on, entry(gas.sources(), source)));
    }
    for (GasStorage storage : system.storages()) {
      GasPlan.StorageState state = entry(gas.storages(), storage);
      local(
          "storage",
          storage.id(),
          "St",
          storage.node(),
          net(state.withdrawSm3h(), state.injectSm3h()));
    }
    for (ResourcePlan resource : plan.resources()) {
      resource.gas().forEach((node, flow) -> resource(resource, node, flow));
    }
    return new Network(true, plan.steps(), nodes, links, sources);
  }

  private void gate(Asset asset, String kind, String from, String to, GasPlan.GateState state) {
    Flags passes = flags(step -> state.open().at(step) && availability.inService(asset, step));
    links.add(
        new Link(asset, kind, from, to, false, Optional.of(state.open()), passes, state.sm3h()));
  }

  /** What travels is drawn where it is, and not as a mark at every node that it may feed. */
  private void resource(ResourcePlan resource, String node, Series output) {
    String mark = resource.kind().equals(ResourcePlan.SOLAR) ? "PV" : "R";
    local(
        resource.kind(), resource.id(), resource.itinerary().isPresent() ? "" : mark, node, output);
  }

  private void local(String kind, String id, String mark, String node, Series output) {
    Flags on = flags(step -> output.at(step) > Words.NEGLIGIBLE);
    sources.add(new Source(kind, id, mark, node, false, on, output));
  }

  private Series net(Series given, Series taken) {
    return Series.of(plan.steps(), step -> given.at(step) - taken.at(step));
  }

  private Flags flags(IntPredicate valueAt) {
    return Flags.of(plan.steps(), valueAt);
  }
}
