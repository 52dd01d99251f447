package org.ienr.blocks.field;

import static org.ienr.modeling.Algebra.constant;
import static org.ienr.modeling.Algebra.each;
import static org.ienr.modeling.Algebra.sum;

import java.util.List;
import org.ienr.cases.ColdLoad;
import org.ienr.cases.PowerNode;
import org.ienr.modeling.Step;
import org.ienr.modeling.Var;
import org.ienr.restoration.Block;
import org.ienr.restoration.Restoration;

/** A load is cold, and draws more, while it is served and was off in any of the last few steps. */
public final class ColdLoadPickup implements Block {
  @Override
  public void declare(Restoration r) {
    var power = r.power;
    var loads = power.loads.where(i -> r.input.power().coldLoad(i).isPresent());
    if (loads.size() == 0) {
      return;
    }
    var cold = r.model.continuous("cold").between(0, 1).over(loads, r.steps);
    r.model.forAll(
        "cold load",
        loads,
        r.steps,
        (i, t) -> {
          int length =
              Math.min(t.number() - 1, r.input.horizon().stepsAtLeast(surge(r, i).hours()));
          // A load stays on between news, so only the first step of each such stretch matters.
          List<Step> earlier =
              r.steps.window(t.plus(-length), length).stream()
                  .filter(l -> l.number() == t.number() - length || r.mayDropLoads(l))
                  .toList();
          Var served = power.served.at(i, t);
          if (earlier.size() == 1 && !r.mayDropLoads(t)) {
            return cold.at(i, t).eq(served.minus(power.served.at(i, earlier.get(0))));
          }
          return cold.at(i, t)
              .le(served)
              .and(cold.at(i, t).le(sum(earlier, l -> constant(1).minus(power.served.at(i, l)))))
              .and(each(earlier, l -> cold.at(i, t).ge(served.minus(power.served.at(i, l)))));
        });
    for (PowerNode i : loads) {
      double extra = surge(r, i).factor() - 1;
      power.kw.draw(i, t -> cold.at(i, t).times(extra * power.demand(i, t)));
      power.kvar.draw(i, t -> cold.at(i, t).times(extra * i.kvar() * power.multiplier(i, t)));
    }
  }

  private static ColdLoad surge(Restoration r, PowerNode node) {
    return r.input.power().coldLoad(node).orElseThrow();
  }
}
