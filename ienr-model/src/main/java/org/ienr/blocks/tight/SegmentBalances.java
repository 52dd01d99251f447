package org.ienr.blocks.tight;

import static org.ienr.modeling.Algebra.sum;

import java.util.function.Function;
import org.ienr.cases.Branch;
import org.ienr.modeling.ConstraintFamily;
import org.ienr.modeling.Expr;
import org.ienr.modeling.Step;
import org.ienr.modeling.Vars2;
import org.ienr.restoration.Block;
import org.ienr.restoration.PowerSide;
import org.ienr.restoration.Restoration;
import org.ienr.restoration.internal.LinearFlow;
import org.ienr.restoration.internal.Segments;

/**
 * Where the whole network carries its whole load, voltages and ratings seldom decide anything. This
 * adds (7a) and (7b) summed over each segment, and marks the rows by node and branch as lazy, so
 * that the search explores a model with one node per segment.
 */
public final class SegmentBalances implements Block {
  @Override
  public void declare(Restoration r) {}

  @Override
  public void close(Restoration r) {
    var power = r.power;
    LinearFlow undamaged =
        new LinearFlow(r, asset -> !(asset instanceof Branch b) || PowerSide.startsClosed(b));
    Segments segments = new Segments(r);
    // A feeder that is fed through a tie is longer than any that was built to carry its load.
    if (!segments.ties.isEmpty()
        || !r.steps.stream().allMatch(t -> undamaged.carries(node -> node.kw() >= 0, t))
        || Families.named(r.model, "7a", "7b").size() < 2) {
      return;
    }
    var broken = power.branches.where(power::canOpen);
    var entering = broken.groupBy(b -> segments.of(b.to()));
    var leaving = broken.groupBy(b -> segments.of(b.from()));

    r.model.forAll(
        "segment balance",
        segments.all,
        r.steps,
        (s, t) -> {
          Function<Vars2<Branch, Step>, Expr> inflow =
              flow ->
                  sum(entering.get(s), b -> flow.at(b, t))
                      .minus(sum(leaving.get(s), b -> flow.at(b, t)));
          return inflow
              .apply(power.p)
              .plus(sum(s.nodes, i -> power.netKw(i, t)))
              .eq(0)
              .and(inflow.apply(power.q).plus(sum(s.nodes, i -> power.netKvar(i, t))).eq(0));
        });
    Families.named(r.model, "7a", "7b", "7c", "7e", "ampacity", "substation voltage")
        .forEach(ConstraintFamily::markLazy);
  }
}
