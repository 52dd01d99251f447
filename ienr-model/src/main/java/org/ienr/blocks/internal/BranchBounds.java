package org.ienr.blocks.internal;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Maps;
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
    bound(r, r.power.p, r.power::netKw);
    bound(r, r.power.q, r.power::netKvar);
  }

  private static void bound(
      Restoration r, Vars2<Branch, Step> flow, BiFunction<PowerNode, Step, Expr> net) {
    var nodes = r.power.nodes;
    var total =
        Maps.toMap(
            r.steps,
            t -> nodes.stream().mapToDouble(i -> Range.of(net.apply(i, t)).magnitude()).sum());
    BiFunction<Branch, Step, Double> most = (b, t) -> b.kva().orElse(requireNonNull(total.get(t)));
    flow.atLeast((b, t) -> -most.apply(b, t)).atMost(most);
  }
}
