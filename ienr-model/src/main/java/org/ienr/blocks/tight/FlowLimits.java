package org.ienr.blocks.tight;

import static org.ienr.modeling.Algebra.constant;
import static org.ienr.modeling.Algebra.unless;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.ienr.cases.Branch;
import org.ienr.cases.Pipe;
import org.ienr.cases.PowerNode;
import org.ienr.modeling.Expr;
import org.ienr.modeling.Range;
import org.ienr.modeling.Step;
import org.ienr.modeling.Var;
import org.ienr.modeling.Vars2;
import org.ienr.restoration.Block;
import org.ienr.restoration.GasSide;
import org.ienr.restoration.Restoration;
import org.ienr.restoration.internal.LinearFlow;

/**
 * Bounds each flow by what one side can give and the other take. That shrinks every big-M, and a
 * rating that the flow then cannot reach is dropped before the solver sees it.
 */
public final class FlowLimits implements Block {
  @Override
  public void declare(Restoration r) {}

  @Override
  public void close(Restoration r) {
    var power = r.power;
    narrowGas(r);
    narrowPower(r, power.p, power::netKw);
    narrowPower(r, power.q, power::netKvar);
    r.model.forAll(
        "open branch",
        power.branches.where(power::canOpen),
        r.steps,
        (b, t) ->
            unless(power.live(b, t)).then(power.p.at(b, t).eq(0).and(power.q.at(b, t).eq(0))));
    // An open switch has no flow, so the big-M of (7c) needs only the voltage bands.
    double perKwOhm = LinearFlow.dropPerKwOhm(r.input.power());
    r.model.forAll(
        "7c at a switch",
        power.switches.where(b -> !Families.named(r.model, "7c").isEmpty()),
        r.steps,
        (b, t) -> {
          Expr ends = power.sent2(b, t).minus(power.voltage2.at(power.node(b.to()), t));
          Expr open = constant(1).minus(power.live(b, t));
          return ends.minus(power.p.at(b, t).times(perKwOhm * b.rOhm()))
              .minus(power.q.at(b, t).times(perKwOhm * b.xOhm()))
              .between(open.times(Range.of(ends).min()), open.times(Range.of(ends).max()));
        });
  }

  /**
   * Islands are radial, so even a branch on a loop carries no more than is given, or taken, in all.
   * Parallel circuits may.
   */
  private static void narrowPower(
      Restoration r, Vars2<Branch, Step> flow, BiFunction<PowerNode, Step, Expr> net) {
    var reach = r.power.network.reach(r.steps, net);
    Map<Step, Range> moved = new HashMap<>();
    Function<Step, Range> inAll =
        t -> {
          Range total =
              r.power.nodes.stream()
                  .map(i -> Range.of(net.apply(i, t)))
                  .map(e -> new Range(Math.min(0, e.min()), Math.max(0, e.max())))
                  .reduce(Range.ZERO, Range::plus);
          double most = Math.min(total.max(), -total.min());
          return new Range(-most, most);
        };
    narrow(
        flow,
        (b, t) ->
            r.power.circuits(b).size() > 1
                ? Optional.empty()
                : reach.apply(b, t).or(() -> Optional.of(moved.computeIfAbsent(t, inAll))));
  }

  static void narrowGas(Restoration r) {
    var gas = r.gas;
    var reach = gas.network.reach(r.steps, gas.sm3h::net);
    narrow(gas.flow, (p, t) -> reach.apply(GasSide.link(p), t));
    narrow(gas.throughput, (k, t) -> reach.apply(GasSide.link(k), t));
    narrow(gas.gateFlow, reach);
    gas.flow
        .atMost((p, t) -> pushed(p, Range.of(gas.betweenEnds(p, t)).max()))
        .atLeast((p, t) -> -pushed(p, -Range.of(gas.betweenEnds(p, t)).min()));
    gas.compressorKw.atMost(
        (k, t) -> {
          Var flow = gas.throughput.at(k, t);
          return k.kwPerSm3h() * Math.max(flow.upperBound(), -flow.lowerBound());
        });
  }

  /** Returns the most that a fall in squared pressure can drive through a pipe. */
  private static double pushed(Pipe pipe, double fall) {
    return pipe.weymouth() == 0 ? pipe.maxSm3h() : Math.sqrt(Math.max(0, fall) / pipe.weymouth());
  }

  private static <E> void narrow(Vars2<E, Step> flow, BiFunction<E, Step, Optional<Range>> reach) {
    flow.atLeast((e, t) -> reach.apply(e, t).map(Range::min).orElse(Double.NEGATIVE_INFINITY))
        .atMost((e, t) -> reach.apply(e, t).map(Range::max).orElse(Double.POSITIVE_INFINITY));
  }
}
