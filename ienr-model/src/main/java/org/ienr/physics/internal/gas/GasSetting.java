package org.ienr.physics.internal.gas;

import static org.ienr.plan.internal.Entries.entry;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.ienr.cases.Asset;
import org.ienr.cases.Case;
import org.ienr.cases.Compressor;
import org.ienr.cases.Pipe;
import org.ienr.cases.Valve;
import org.ienr.plan.Availability;
import org.ienr.plan.GasPlan;
import org.ienr.plan.Injections;
import org.ienr.plan.Plan;

/** How a gas network stands in one step: the part of a plan that the exact equations start from. */
public final class GasSetting {
  public final GasNetwork network;

  /** Referred, as {@link GasNetwork} has them. */
  public final double[] kpa;

  public final double[] injection;
  public final Role[] role;

  /** 0 in a link that is damaged or shut. */
  public final double[] flow;

  /** What the plan says, even of a link that can pass nothing. */
  public final double[] plannedFlow;

  private GasSetting(GasNetwork network) {
    this.network = network;
    kpa = new double[network.size()];
    injection = new double[network.size()];
    role = new Role[network.links.size()];
    flow = new double[role.length];
    plannedFlow = new double[role.length];
  }

  public static GasSetting of(
      GasNetwork network, Case study, Plan plan, Availability availability, int step) {
    GasSetting setting = new GasSetting(network);
    GasPlan gas = plan.gas();
    Arrays.setAll(
        setting.kpa,
        node ->
            entry(gas.nodes(), network.gas.nodes().get(node)).kpa().at(step)
                * network.referral[node]);
    Injections.gas(
        study, plan, step, (node, sm3h) -> setting.injection[network.number(node)] += sm3h);
    for (int link = 0; link < setting.role.length; link++) {
      Asset asset = network.asset(link);
      boolean working = availability.inService(asset, step);
      if (asset instanceof Pipe) {
        double sm3h = entry(gas.pipes(), asset).at(step);
        setting.set(link, working ? Role.FREE : Role.BROKEN, sm3h, working);
      } else if (asset instanceof Compressor) {
        GasPlan.CompressorState state = entry(gas.compressors(), asset);
        boolean runs = working && state.running().at(step);
        setting.set(link, runs ? Role.BOOSTING : Role.FREE, state.sm3h().at(step), true);
      } else {
        boolean valve = asset instanceof Valve;
        GasPlan.GateState state = entry(valve ? gas.valves() : gas.regulators(), asset);
        boolean open = working && state.open().at(step);
        Role intact = valve && open ? Role.FREE : Role.METERED;
        setting.set(link, working ? intact : Role.BROKEN, state.sm3h().at(step), open);
      }
    }
    return setting;
  }

  /** Returns an undamaged network at rest, in which all but the pipes can be set at will. */
  public static GasSetting intact(GasNetwork network) {
    GasSetting setting = new GasSetting(network);
    Arrays.setAll(setting.kpa, network::maxKpa);
    Arrays.setAll(
        setting.role, link -> network.asset(link) instanceof Pipe ? Role.FREE : Role.METERED);
    return setting;
  }

  /** Returns a network whose flows alone matter: some links are free, and all pressures are 0. */
  public static GasSetting passive(GasNetwork network, IntPredicate free) {
    GasSetting setting = new GasSetting(network);
    Arrays.setAll(setting.role, link -> free.test(link) ? Role.FREE : Role.METERED);
    return setting;
  }

  private void set(int link, Role given, double sm3h, boolean passes) {
    role[link] = given;
    plannedFlow[link] = sm3h;
    flow[link] = passes ? sm3h : 0;
  }

  /** Returns whether the equations decide a link's flow. */
  public boolean joins(int link) {
    return role[link] == Role.FREE || role[link] == Role.BOOSTING;
  }

  /** What a link does. */
  public enum Role {
    /** A pipe, an open valve, or a compressor's bypass. */
    FREE,
    /** A running compressor, which keeps its ratio. */
    BOOSTING,
    /** A regulator or a shut valve: its flow is given, and its ends' pressures are apart. */
    METERED,
    /** A damaged pipe, regulator or valve. */
    BROKEN
  }
}
