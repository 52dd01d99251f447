package org.ienr.blocks.field;

import java.util.function.BiFunction;
import org.ienr.cases.Branch;
import org.ienr.modeling.Expr;
import org.ienr.modeling.Range;
import org.ienr.modeling.Step;
import org.ienr.restoration.Block;
import org.ienr.restoration.Restoration;

/**
 * A transformer multiplies the voltage by its ratio, and a regulator by any ratio in its range. In
 * squares both are linear: (a² − 1) u² is the boost.
 */
public final class Transformers implements Block {
  @Override
  public void declare(Restoration r) {
    var power = r.power;
    if (power.transformers.size() == 0) {
      return;
    }
    BiFunction<Branch, Step, Expr> least = (b, t) -> boost(r, b, b.minRatio(), t);
    BiFunction<Branch, Step, Expr> most = (b, t) -> boost(r, b, b.maxRatio(), t);
    power
        .boost
        .atLeast((b, t) -> Range.of(least.apply(b, t)).min())
        .atMost((b, t) -> Range.of(most.apply(b, t)).max());
    r.model.forAll(
        "ratio",
        power.transformers,
        r.steps,
        (b, t) -> power.boost.at(b, t).between(least.apply(b, t), most.apply(b, t)));
  }

  private static Expr boost(Restoration r, Branch b, double ratio, Step t) {
    return r.power.voltage2.at(r.power.node(b.from()), t).times(ratio * ratio - 1);
  }
}
