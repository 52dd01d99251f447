package org.ienr.restoration;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import org.ienr.blocks.paper.internal.Bounds;
import org.ienr.cases.Asset;
import org.ienr.cases.Case;
import org.ienr.cases.Compressor;
import org.ienr.cases.GasNode;
import org.ienr.cases.GasSource;
import org.ienr.cases.GasStorage;
import org.ienr.cases.GasSystem;
import org.ienr.cases.Pipe;
import org.ienr.cases.Regulator;
import org.ienr.cases.Valve;
import org.ienr.modeling.Expr;
import org.ienr.modeling.IndexSet;
import org.ienr.modeling.Model;
import org.ienr.modeling.Range;
import org.ienr.modeling.Step;
import org.ienr.modeling.Timeline;
import org.ienr.modeling.Var;
import org.ienr.modeling.Vars2;
import org.ienr.plan.GasPlan;
import org.ienr.plan.Plan;
import org.jspecify.annotations.Nullable;

/** The sets and variables of the gas network, in Sm³/h and kPa. */
public final class GasSide {
  /** All nodes. */
  public final IndexSet<GasNode> nodes;

  /** The nodes with demand. */
  public final IndexSet<GasNode> loads;

  /** The passive pipes. */
  public final IndexSet<Pipe> pipes;

  /** All compressors. */
  public final IndexSet<Compressor> compressors;

  /** The compressors that pass gas one way, as the paper's do. */
  public final IndexSet<Compressor> oneWayCompressors;

  /** The regulators, then the valves. */
  public final IndexSet<Link> gates;

  /** The pipes, then the compressors, then the gates. */
  public final IndexSet<Link> links;

  /** All sources. */
  public final IndexSet<GasSource> sources;

  /** All storages. */
  public final IndexSet<GasStorage> storages;

  /** How the links join the nodes. */
  public final Network<GasNode, Link> network;

  /** δ: whether a load is picked up. */
  public final Vars2<GasNode, Step> served;

  /** π²: the squared pressure. */
  public final Vars2<GasNode, Step> pressure2;

  /** F: the flow from a pipe's {@code from} to its {@code to}. */
  public final Vars2<Pipe, Step> flow;

  /** Y: the size of the fall in squared pressure along a pipe. */
  public final Vars2<Pipe, Step> drop;

  /** y: whether a pipe's flow runs from {@code from} to {@code to}. */
  public final Vars2<Pipe, Step> forward;

  /** The step in squared pressure at the break of a damaged pipe. */
  public final Vars2<Pipe, Step> acrossBreak;

  /** Whether a regulator or valve lets gas through. */
  public final Vars2<Link, Step> open;

  /** The flow through a regulator or valve. */
  public final Vars2<Link, Step> gateFlow;

  /** Λ: whether a compressor works. */
  public final Vars2<Compressor, Step> running;

  /** The flow through a compressor or its bypass. */
  public final Vars2<Compressor, Step> throughput;

  /** A compressor's power demand. */
  public final Vars2<Compressor, Step> compressorKw;

  /** A source's output. */
  public final Vars2<GasSource, Step> output;

  /** The flow from the network into a storage. */
  public final Vars2<GasStorage, Step> inject;

  /** The flow from a storage into the network. */
  public final Vars2<GasStorage, Step> withdraw;

  /** The terms of (8a) other than flows through links. */
  public final Balance<GasNode> sm3h;

  private final Case input;
  private final RepairSide repair;

  /** A pipe, compressor, regulator or valve, as an edge of the network. */
  public record Link(Asset asset, String from, String to) {
    @Override
    public String toString() {
      return asset.id();
    }
  }

  GasSide(Case input, Model model, Roles roles, Timeline steps, RepairSide repair) {
    this.input = input;
    this.repair = repair;
    GasSystem system = input.gas();
    nodes = IndexSet.of("gas nodes", system.nodes());
    loads = IndexSet.of("gas loads", nodes.where(i -> i.sm3h() != 0));
    pipes = IndexSet.of("pipes", system.pipes());
    compressors = IndexSet.of("compressors", system.compressors());
    oneWayCompressors = compressors.where(k -> k.backSm3h() == 0);
    sources = IndexSet.of("gas sources", system.sources());
    storages = IndexSet.of("gas storages", system.storages());
    gates =
        IndexSet.of(
            "regulators and valves",
            Iterables.concat(
                Lists.transform(system.regulators(), k -> new Link(k, k.from(), k.to())),
                Lists.transform(system.valves(), k -> new Link(k, k.from(), k.to()))));
    links =
        IndexSet.of(
            "gas links",
            Iterables.concat(
                Iterables.transform(pipes, GasSide::link),
                Iterables.transform(compressors, GasSide::link),
                gates));
    network = new Network<>(nodes, links, Link::from, Link::to);

    served = model.binary("gas served").over(loads, steps).initially(0);
    roles
        .assign(served, Role.PICKUP)
        .recordedAsFlags((plan, k) -> plan.gas().nodes().get(k.id()), GasPlan.NodeState::served);
    pressure2 = model.continuous("squared pressure").over(nodes, steps);
    roles
        .assign(pressure2, Role.DISPATCH)
        .recorded(
            (plan, k) -> plan.gas().nodes().get(k.id()),
            (k, state, t) -> Math.pow(state.kpa().at(t), 2));
    Bounds.pressure(pressure2, system);
    flow =
        model
            .continuous("pipe flow")
            .over(pipes, steps)
            .atLeast((p, t) -> -p.maxSm3h())
            .atMost((p, t) -> p.maxSm3h());
    roles
        .assign(flow, Role.DISPATCH)
        .recordedAsSeries((plan, k) -> plan.gas().pipes().get(k.id()), flows -> flows);
    drop =
        model
            .continuous("pressure drop")
            .atLeast(0)
            .over(pipes, steps)
            .atMost((p, t) -> p.weymouth() * Math.pow(p.maxSm3h(), 2));
    roles
        .assign(drop, Role.DISPATCH)
        .recorded(
            (plan, k) -> plan.gas().pipes().get(k.id()),
            (k, flows, t) -> k.weymouth() * Math.pow(flows.at(t), 2));
    forward = model.binary("flows forward").over(pipes, steps);
    roles
        .assign(forward, Role.DISPATCH)
        .recorded(
            (plan, k) -> plan.gas().pipes().get(k.id()),
            (k, flows, t) -> flows.at(t) == 0 ? Double.NaN : flows.at(t) > 0 ? 1 : 0);
    acrossBreak =
        model
            .continuous("pressure across break")
            .over(pipes.where(p -> repair.damageOf(p).isPresent()), steps)
            .atLeast((p, t) -> Math.min(0, Range.of(betweenEnds(p, t)).min()))
            .atMost((p, t) -> Math.max(0, Range.of(betweenEnds(p, t)).max()));
    roles.assign(acrossBreak, Role.DERIVED);
    open = model.binary("gate open").over(gates, steps).initially(1);
    roles.assign(open, Role.DISPATCH).recordedAsFlags(GasSide::gateIn, GasPlan.GateState::open);
    gateFlow =
        model
            .continuous("gate flow")
            .over(gates, steps)
            .atLeast(
                (k, t) ->
                    k.asset() instanceof Valve valve
                        ? -valve.maxSm3h()
                        : 0 - ((Regulator) k.asset()).backSm3h())
            .atMost(
                (k, t) ->
                    k.asset() instanceof Valve valve
                        ? valve.maxSm3h()
                        : ((Regulator) k.asset()).maxSm3h());
    roles.assign(gateFlow, Role.DERIVED).recordedAsSeries(GasSide::gateIn, GasPlan.GateState::sm3h);
    running = model.binary("compressor running").over(compressors, steps);
    roles
        .assign(running, Role.DISPATCH)
        .recordedAsFlags(
            (plan, k) -> plan.gas().compressors().get(k.id()), GasPlan.CompressorState::running);
    throughput = model.continuous("compressor flow").over(compressors, steps);
    roles
        .assign(throughput, Role.DERIVED)
        .recordedAsSeries(
            (plan, k) -> plan.gas().compressors().get(k.id()), GasPlan.CompressorState::sm3h);
    Bounds.compressorFlow(throughput);
    compressorKw =
        model
            .continuous("compressor kW")
            .atLeast(0)
            .over(compressors, steps)
            .atMost((k, t) -> k.kwPerSm3h() * Math.max(k.maxSm3h(), k.backSm3h()));
    roles
        .assign(compressorKw, Role.DERIVED)
        .recordedAsSeries(
            (plan, k) -> plan.gas().compressors().get(k.id()), GasPlan.CompressorState::kw);
    output = model.continuous("source output").over(sources, steps);
    roles
        .assign(output, Role.DERIVED)
        .recordedAsSeries((plan, k) -> plan.gas().sources().get(k.id()), flows -> flows);
    // A damaged source has no minimum until it is repaired, which Outages sees to.
    Bounds.sourceOutput(
        output, (k, t) -> repair.damageOf(k).isPresent() ? 0 : leastOutput(k, t), this::mostOutput);
    inject =
        model
            .continuous("storage injection")
            .atLeast(0)
            .over(storages, steps)
            .atMost((k, t) -> k.maxInjectSm3h());
    roles
        .assign(inject, Role.DERIVED)
        .recordedAsSeries(
            (plan, k) -> plan.gas().storages().get(k.id()), GasPlan.StorageState::injectSm3h);
    withdraw =
        model
            .continuous("storage withdrawal")
            .atLeast(0)
            .over(storages, steps)
            .atMost((k, t) -> k.maxWithdrawSm3h());
    roles
        .assign(withdraw, Role.DERIVED)
        .recordedAsSeries(
            (plan, k) -> plan.gas().storages().get(k.id()), GasPlan.StorageState::withdrawSm3h);
    sm3h = new Balance<>("gas", nodes, steps);
  }

  private static GasPlan.@Nullable GateState gateIn(Plan plan, Link gate) {
    return (gate.asset() instanceof Valve ? plan.gas().valves() : plan.gas().regulators())
        .get(gate.asset().id());
  }

  /** Returns a pipe as an edge of the network. */
  public static Link link(Pipe pipe) {
    return new Link(pipe, pipe.from(), pipe.to());
  }

  /** Returns a compressor as an edge of the network. */
  public static Link link(Compressor compressor) {
    return new Link(compressor, compressor.from(), compressor.to());
  }

  /** Returns the node of an id. */
  public GasNode node(String id) {
    return network.node(id);
  }

  /** Returns the squared pressure at the node of an id. */
  public Var pressure2(String node, Step t) {
    return pressure2.at(node(node), t);
  }

  /**
   * Returns the fall in squared pressure between a pipe's ends that their heights do not explain.
   */
  public Expr betweenEnds(Pipe pipe, Step t) {
    double resting = input.gas().restingRatio(node(pipe.to()), node(pipe.from()));
    return pressure2(pipe.from(), t)
        .times(resting)
        .minus(pressure2(pipe.to(), t).times(1 / resting));
  }

  /** Returns the fall in squared pressure that friction causes: less any across a break. */
  public Expr fall(Pipe pipe, Step t) {
    Expr ends = betweenEnds(pipe, t);
    return repair.damageOf(pipe).isPresent() ? ends.minus(acrossBreak.at(pipe, t)) : ends;
  }

  /** Returns the flow through a link. */
  public Var through(Link link, Step t) {
    if (link.asset() instanceof Pipe pipe) {
      return flow.at(pipe, t);
    }
    return link.asset() instanceof Compressor k ? throughput.at(k, t) : gateFlow.at(link, t);
  }

  /** Returns the lowest output of a source that is in service. */
  public double leastOutput(GasSource source, Step t) {
    return Math.min(source.minSm3h(), mostOutput(source, t));
  }

  private double mostOutput(GasSource source, Step t) {
    return source.maxSm3h() * input.multiplier(source.profile(), t.number());
  }

  /** Returns the multiplier of a node's base load in a step. */
  public double multiplier(GasNode node, Step t) {
    return input.multiplier(node.profile(), t.number());
  }

  /** Returns a node's demand in a step, before demand response. */
  public double demand(GasNode node, Step t) {
    return node.sm3h() * multiplier(node, t);
  }
}
