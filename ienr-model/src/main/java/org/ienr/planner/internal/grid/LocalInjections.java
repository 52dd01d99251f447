package org.ienr.planner.internal.grid;

import static org.ienr.plan.internal.Entries.entry;

import org.ienr.cases.Battery;
import org.ienr.cases.Case;
import org.ienr.cases.Compressor;
import org.ienr.cases.GasStorage;
import org.ienr.cases.Generator;
import org.ienr.cases.Zone;
import org.ienr.plan.GasPlan;
import org.ienr.plan.Injections;
import org.ienr.plan.Plan;
import org.ienr.plan.PowerPlan;

/** What a plan puts into the power nodes in one step, apart from loads and substations. */
final class LocalInjections {
  private LocalInjections() {}

  static void power(Case input, Plan plan, int t, Injections.PowerSink sink) {
    for (Generator k : input.power().generators()) {
      PowerPlan.GeneratorState output = entry(plan.power().generators(), k);
      sink.add(k.node(), output.kw().at(t), output.kvar().at(t));
    }
    for (Battery k : input.power().batteries()) {
      PowerPlan.BatteryState use = entry(plan.power().batteries(), k);
      sink.add(k.node(), use.dischargeKw().at(t) - use.chargeKw().at(t), use.kvar().at(t));
    }
    for (Zone z : input.demandResponse()) {
      z.powerNode().ifPresent(i -> add(sink, i, entry(plan.zones(), z).kw().at(t), z.kvarPerKw()));
    }
    for (Compressor k : input.gas().compressors()) {
      add(sink, k.powerNode(), -entry(plan.gas().compressors(), k).kw().at(t), k.kvarPerKw());
    }
    for (GasStorage k : input.gas().storages()) {
      GasPlan.StorageState use = entry(plan.gas().storages(), k);
      add(sink, k.powerNode(), -k.injectKwPerSm3h() * use.injectSm3h().at(t), k.kvarPerKw());
      add(sink, k.powerNode(), -k.withdrawKwPerSm3h() * use.withdrawSm3h().at(t), k.kvarPerKw());
    }
    plan.resources()
        .forEach(k -> k.power().forEach((i, fed) -> sink.add(i, fed.kw().at(t), fed.kvar().at(t))));
  }

  private static void add(Injections.PowerSink sink, String node, double kw, double kvarPerKw) {
    sink.add(node, kw, kw * kvarPerKw);
  }
}
