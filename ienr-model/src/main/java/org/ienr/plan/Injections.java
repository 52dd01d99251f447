package org.ienr.plan;

import static org.ienr.plan.internal.Entries.entry;

import com.google.common.annotations.Beta;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ienr.cases.Battery;
import org.ienr.cases.Capacitor;
import org.ienr.cases.Case;
import org.ienr.cases.ColdLoad;
import org.ienr.cases.Compressor;
import org.ienr.cases.FuelMode;
import org.ienr.cases.GasNode;
import org.ienr.cases.GasSource;
import org.ienr.cases.GasStorage;
import org.ienr.cases.Generator;
import org.ienr.cases.PowerNode;
import org.ienr.cases.Substation;
import org.ienr.cases.Zone;

/**
 * What a plan puts into each node in one step, asset by asset; a load is negative. These are the
 * terms of the balances (7a), (7b) and (8a) other than flows between nodes.
 */
public final class Injections {
  private Injections() {}

  /** Receives one asset's injection into a power node. */
  @FunctionalInterface
  public interface PowerSink {
    /** Takes the injection. */
    void add(String node, double kw, double kvar);
  }

  /** Receives one asset's injection into a gas node. */
  @FunctionalInterface
  public interface GasSink {
    /** Takes the injection. */
    void add(String node, double sm3h);
  }

  /** Receives one asset's injection into the power node with a place in the case's list. */
  @Beta
  @FunctionalInterface
  public interface NumberedSink {
    /** Takes the injection. */
    void add(int node, double kw, double kvar);
  }

  /** The injections of power in any step, with the nodes looked up once for all of them. */
  @Beta
  public static final class Power {
    private final Case study;
    private final Plan plan;
    private final Map<String, Integer> numbers = new HashMap<>();
    private final Flags[] served;

    /** Indexes a plan, which must have an entry for every asset. */
    public Power(Case study, Plan plan) {
      this.study = study;
      this.plan = plan;
      List<PowerNode> nodes = study.power().nodes();
      nodes.forEach(node -> numbers.put(node.id(), numbers.size()));
      served =
          nodes.stream()
              .map(node -> entry(plan.power().nodes(), node).served())
              .toArray(Flags[]::new);
    }

    /** Passes on every injection of a step. */
    public void each(int step, NumberedSink sink) {
      for (int number = 0; number < served.length; number++) {
        if (served[number].at(step)) {
          PowerNode node = study.power().nodes().get(number);
          double multiplier =
              study.multiplier(node.profile(), step) * surge(study, node, served[number], step);
          sink.add(number, -node.kw() * multiplier, -node.kvar() * multiplier);
        }
      }
      equipment(study, plan, step, (node, kw, kvar) -> sink.add(entry(numbers, node), kw, kvar));
    }
  }

  /** Passes on every injection of power. The plan must have an entry for every asset. */
  public static void power(Case study, Plan plan, int step, PowerSink sink) {
    List<PowerNode> nodes = study.power().nodes();
    new Power(study, plan).each(step, (node, kw, kvar) -> sink.add(nodes.get(node).id(), kw, kvar));
  }

  private static void equipment(Case study, Plan plan, int step, PowerSink sink) {
    for (Substation substation : study.power().substations()) {
      PowerPlan.Flow output = entry(plan.power().substations(), substation);
      sink.add(substation.node(), output.kw().at(step), output.kvar().at(step));
    }
    for (Capacitor capacitor : study.power().capacitors()) {
      if (entry(plan.power().capacitors(), capacitor).at(step)) {
        sink.add(capacitor.node(), 0, capacitor.kvar());
      }
    }
    local(study, plan, step, sink);
  }

  /** Passes on the injections of power other than those of loads, capacitors and substations. */
  @Beta
  public static void local(Case study, Plan plan, int step, PowerSink sink) {
    PowerPlan power = plan.power();
    for (Generator generator : study.power().generators()) {
      PowerPlan.GeneratorState state = entry(power.generators(), generator);
      sink.add(generator.node(), state.kw().at(step), state.kvar().at(step));
    }
    for (Battery battery : study.power().batteries()) {
      PowerPlan.BatteryState state = entry(power.batteries(), battery);
      sink.add(
          battery.node(),
          state.dischargeKw().at(step) - state.chargeKw().at(step),
          state.kvar().at(step));
    }
    for (Zone zone : study.demandResponse()) {
      double kw = entry(plan.zones(), zone).kw().at(step);
      zone.powerNode().ifPresent(node -> sink.add(node, kw, kw * zone.kvarPerKw()));
    }
    for (Compressor compressor : study.gas().compressors()) {
      double kw = entry(plan.gas().compressors(), compressor).kw().at(step);
      sink.add(compressor.powerNode(), -kw, -kw * compressor.kvarPerKw());
    }
    for (GasStorage storage : study.gas().storages()) {
      GasPlan.StorageState state = entry(plan.gas().storages(), storage);
      double kw =
          storage.injectKwPerSm3h() * state.injectSm3h().at(step)
              + storage.withdrawKwPerSm3h() * state.withdrawSm3h().at(step);
      sink.add(storage.powerNode(), -kw, -kw * storage.kvarPerKw());
    }
    for (ResourcePlan resource : plan.resources()) {
      resource
          .power()
          .forEach((node, flow) -> sink.add(node, flow.kw().at(step), flow.kvar().at(step)));
    }
  }

  /** A load is cold for a while after any step in which it was off. */
  private static double surge(Case study, PowerNode node, Flags served, int step) {
    Optional<ColdLoad> surge = study.power().coldLoad(node);
    int length = surge.isPresent() ? study.horizon().stepsAtLeast(surge.get().hours()) : 0;
    for (int earlier = Math.max(1, step - length); earlier < step; earlier++) {
      if (!served.at(earlier)) {
        return surge.orElseThrow().factor();
      }
    }
    return 1;
  }

  /** Passes on every injection of gas. The plan must have an entry for every asset. */
  public static void gas(Case study, Plan plan, int step, GasSink sink) {
    GasPlan gas = plan.gas();
    for (GasNode node : study.gas().nodes()) {
      if (entry(gas.nodes(), node).served().at(step)) {
        sink.add(node.id(), -node.sm3h() * study.multiplier(node.profile(), step));
      }
    }
    for (GasSource source : study.gas().sources()) {
      sink.add(source.node(), entry(gas.sources(), source).at(step));
    }
    for (GasStorage storage : study.gas().storages()) {
      GasPlan.StorageState state = entry(gas.storages(), storage);
      sink.add(storage.node(), state.withdrawSm3h().at(step) - state.injectSm3h().at(step));
    }
    for (Zone zone : study.demandResponse()) {
      zone.gasNode().ifPresent(node -> sink.add(node, entry(plan.zones(), zone).sm3h().at(step)));
    }
    for (Generator generator : study.power().generators()) {
      double piped = entry(plan.power().generators(), generator).pipedSm3h().at(step);
      generator.gas().flatMap(FuelMode::gasNode).ifPresent(node -> sink.add(node, -piped));
    }
    for (ResourcePlan resource : plan.resources()) {
      resource.gas().forEach((node, flow) -> sink.add(node, flow.at(step)));
    }
  }
}
