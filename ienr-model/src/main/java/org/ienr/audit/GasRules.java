package org.ienr.audit;

import static com.google.common.collect.ImmutableMap.toImmutableMap;
import static org.ienr.plan.internal.Entries.entry;

import java.util.Map;
import org.ienr.audit.Report.Scale;
import org.ienr.cases.Asset;
import org.ienr.cases.Case;
import org.ienr.cases.Compressor;
import org.ienr.cases.GasNode;
import org.ienr.cases.GasSource;
import org.ienr.cases.GasSystem;
import org.ienr.cases.Pipe;
import org.ienr.cases.Regulator;
import org.ienr.cases.Valve;
import org.ienr.plan.Availability;
import org.ienr.plan.Flags;
import org.ienr.plan.GasPlan;
import org.ienr.plan.Injections;
import org.ienr.plan.Plan;

/** Checks the gas network: (8), with the Weymouth equation exact, and the pipe limits of (9). */
final class GasRules {
  private static final String FLOW = "Sm3/h";

  /** A flow below this share of the demand has no direction. */
  private static final double NOISE = 1e-6;

  private final Case study;
  private final GasSystem gas;
  private final Plan plan;
  private final Report report;
  private final Map<String, Scale> bands;
  private final Availability available;
  private final double demand;
  private final Numbers numbers;

  GasRules(Case study, Plan plan, Report report) {
    this.study = study;
    this.gas = study.gas();
    this.plan = plan;
    this.numbers = new Numbers(gas.nodes());
    this.report = report;
    this.available = Availability.of(study, plan);
    this.demand = gas.nodes().stream().mapToDouble(GasNode::sm3h).sum();
    this.bands =
        gas.nodes().stream()
            .collect(
                toImmutableMap(
                    GasNode::id, node -> Scale.band(gas.minKpa(node), gas.maxKpa(node), "kPa")));
  }

  void check() {
    for (GasNode node : gas.nodes()) {
      Flags served = entry(plan.gas().nodes(), node).served();
      if (node.sm3h() > 0) {
        Loads.stayOn(study, report, "8k", node, served);
      } else {
        Loads.neverServed(report, "8k", node, served);
      }
    }
    for (int step = 1; step <= plan.steps(); step++) {
      Balance balance = new Balance(numbers.count(), FLOW, demand);
      Injections.gas(study, plan, step, (node, sm3h) -> balance.add(numbers.of(node), sm3h));
      for (Pipe pipe : gas.pipes()) {
        pipe(pipe, step, balance);
      }
      for (Compressor compressor : gas.compressors()) {
        compressor(compressor, step, balance);
      }
      for (Regulator k : gas.regulators()) {
        GasPlan.GateState state = entry(plan.gas().regulators(), k);
        balance.move(numbers.of(k.from()), numbers.of(k.to()), state.sm3h().at(step));
        gate(k, state, step, 0 - k.backSm3h(), k.maxSm3h());
        if (state.open().at(step)) {
          // With no flow, a two-way regulator may stand either way.
          double flow = k.backSm3h() > 0 ? beyondNoise(state.sm3h().at(step)) : 1;
          ratio(
              report.at(k, step),
              "gate",
              k.from(),
              k.to(),
              step,
              flow < 0 ? 1 : k.minRatio(),
              flow > 0 ? k.maxRatio() : 1);
        }
      }
      for (Valve k : gas.valves()) {
        GasPlan.GateState state = entry(plan.gas().valves(), k);
        balance.move(numbers.of(k.from()), numbers.of(k.to()), state.sm3h().at(step));
        gate(k, state, step, -k.maxSm3h(), k.maxSm3h());
        if (state.open().at(step)) {
          ratio(report.at(k, step), "gate", k.from(), k.to(), step, 1, 1);
        }
      }
      for (GasSource source : gas.sources()) {
        source(source, step);
      }
      for (GasNode node : gas.nodes()) {
        Report.Spot at = report.at(node, step);
        balance.check(at, "8a", numbers.of(node.id()), node.sm3h());
        at.within(
            "8i",
            "the squared pressure",
            squaredPressure(node.id(), step),
            Loads.squared(gas.minKpa(node)),
            Loads.squared(gas.maxKpa(node)),
            entry(bands, node));
      }
    }
  }

  private void source(GasSource source, int step) {
    double supply = entry(plan.gas().sources(), source).at(step);
    double least = available.minSm3h(source, step);
    double most = available.maxSm3h(source, step);
    // A huge maximum must not excuse a breach of the minimum.
    double size =
        supply < least || most == 0 ? Math.min(source.maxSm3h(), Math.max(demand, least)) : most;
    report.at(source, step).within("8j", "the supply", supply, least, most, Scale.of(size, FLOW));
  }

  private void gate(Asset gate, GasPlan.GateState state, int step, double least, double most) {
    Report.Spot at = report.at(gate, step);
    if (!state.open().at(step)) {
      at.equal(
          "gate",
          "while it is shut, the flow",
          state.sm3h().at(step),
          0,
          leak(Math.max(most, -least)));
    } else if (available.inService(gate, step)) {
      at.within(
          "gate",
          "the flow",
          state.sm3h().at(step),
          least,
          most,
          Scale.of(Math.max(most, -least), FLOW));
    } else {
      at.fail("outage", "it is open while damaged");
    }
  }

  private double beyondNoise(double sm3h) {
    return Math.abs(sm3h) > NOISE * Math.max(1, demand) ? sm3h : 0;
  }

  /** A huge limit must not let a real load through a link that passes nothing. */
  private Scale leak(double limit) {
    return Scale.of(Math.min(limit, demand), FLOW);
  }

  private void ratio(
      Report.Spot at, String rule, String from, String to, int step, double least, double most) {
    double inlet = squaredPressure(from, step);
    at.within(
        rule,
        "the squared outlet pressure",
        squaredPressure(to, step),
        Loads.squared(least) * inlet,
        Loads.squared(most) * inlet,
        most > 1 ? band(from, to) : entry(bands, to));
  }

  private void pipe(Pipe pipe, int step, Balance balance) {
    Report.Spot at = report.at(pipe, step);
    double flow = entry(plan.gas().pipes(), pipe).at(step);
    balance.move(numbers.of(pipe.from()), numbers.of(pipe.to()), flow);
    if (!available.inService(pipe, step)) {
      at.equal("outage", "while it is damaged, the flow", flow, 0, leak(pipe.maxSm3h()));
      return;
    }
    double rise = (height(pipe.to()) - height(pipe.from())) / gas.scaleHeightM();
    at.equal(
        "8b",
        "the drop in squared pressure",
        squaredPressure(pipe.from(), step) * Math.exp(-rise)
            - squaredPressure(pipe.to(), step) * Math.exp(rise),
        pipe.weymouth() * flow * Math.abs(flow),
        band(pipe.from(), pipe.to()));
    at.within(
        flow < 0 ? "9c" : "9d",
        "the flow",
        flow,
        -pipe.maxSm3h(),
        pipe.maxSm3h(),
        Scale.of(pipe.maxSm3h(), FLOW));
  }

  private void compressor(Compressor compressor, int step, Balance balance) {
    Report.Spot at = report.at(compressor, step);
    GasPlan.CompressorState state = entry(plan.gas().compressors(), compressor);
    double flow = state.sm3h().at(step);
    balance.move(numbers.of(compressor.from()), numbers.of(compressor.to()), flow);
    double rating = Math.max(compressor.maxSm3h(), compressor.backSm3h());
    at.within(
        "8c",
        "the flow",
        flow,
        0 - compressor.backSm3h(),
        compressor.maxSm3h(),
        Scale.of(rating, FLOW));
    double inlet = squaredPressure(compressor.from(), step);
    double outlet = squaredPressure(compressor.to(), step);
    Scale band = band(compressor.from(), compressor.to());
    Scale power = Scale.of(compressor.kwPerSm3h() * rating, "kW");
    if (state.running().at(step)) {
      if (!available.inService(compressor, step)) {
        at.fail("outage", "it runs while damaged");
      }
      double moved = compressor.backSm3h() > 0 ? beyondNoise(flow) : 1;
      boolean back = moved < 0 || (moved == 0 && compressor.boostsBack() && outlet < inlet);
      if (back && !compressor.boostsBack()) {
        at.fail("8d", "it runs while gas passes it backwards");
      }
      ratio(
          at,
          "8d",
          back ? compressor.to() : compressor.from(),
          back ? compressor.from() : compressor.to(),
          step,
          compressor.minRatio(),
          compressor.maxRatio());
      at.equal(
          "8e",
          "the power drawn",
          state.kw().at(step),
          compressor.kwPerSm3h() * Math.abs(flow),
          power);
    } else {
      at.equal("8f", "on bypass, the squared outlet pressure", outlet, inlet, band);
      at.equal("8g", "on bypass, the power drawn", state.kw().at(step), 0, power);
    }
  }

  private double height(String node) {
    return gas.nodes().get(numbers.of(node)).heightM();
  }

  private Scale band(String from, String to) {
    return entry(bands, from).wider(entry(bands, to));
  }

  private double squaredPressure(String node, int step) {
    return Loads.squared(entry(plan.gas().nodes(), node).kpa().at(step));
  }
}
