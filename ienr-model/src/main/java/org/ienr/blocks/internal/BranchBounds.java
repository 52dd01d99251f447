package org.ienr.blocks.internal;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Maps;
import java.util.Map;
import java.util.function.BiFunction;
import org.ienr.cases.Branch;
import org.ienr.cases.PowerNode;
import org.ienr.modeling.Expr;
import org.ienr.modeling.Range;
import org.ienr.modeling.Step;
import org.ienr.modeling.Vars2;
import org.ienr.restoration.Restoration;

/** Each big-M of (7) needs a bound on the flow: the rating, or else all that the nodes can move. */
public final class BranchBounds {
  private BranchBounds() {}

  /** Bounds P and Q. This closes the balances. */
  public static void derive(Restoration r) {
    Map<Step, Double> kw = moved(r, r.power::netKw);
    Map<Step, Double> kvar = moved(r, r.power::netKvar);
    bound(r, r.power.p, kw, kvar);
    bound(r, r.power.q, kvar, kw);
  }

  private static Map<Step, Double> moved(Restoration r, BiFunction<PowerNode, Step, Expr> net) {
    return Maps.toMap(
        r.steps,
        t -> r.power.nodes.stream().mapToDouble(i -> Range.of(net.apply(i, t)).magnitude()).sum());
  }

  /** Between parallel circuits of unlike impedance, kvar drive some kW round, and the reverse. */
  private static void bound(
      Restoration r, Vars2<Branch, Step> flow, Map<Step, Double> own, Map<Step, Double> other) {
    BiFunction<Branch, Step, Double> most =
        (b, t) ->
            b.kva()
                .orElse(
                    requireNonNull(own.get(t))
                        + (r.power.circuits(b).size() > 1 ? requireNonNull(other.get(t)) : 0));
    flow.atLeast((b, t) -> -most.apply(b, t)).atMost(most);
  }
}
