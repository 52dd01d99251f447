package org.ienr.blocks.field;

import static org.ienr.modeling.Algebra.sum;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import org.ienr.modeling.Expr;
import org.ienr.modeling.IndexSet;
import org.ienr.modeling.Step;
import org.ienr.modeling.Vars2;
import org.ienr.restoration.Restoration;

/** Counts and penalises the changes of something that is open or shut. */
final class Operations {
  private Operations() {}

  /** Returns at least the number of changes. The penalty is on their number per device. */
  @CanIgnoreReturnValue
  static <A> Expr count(Restoration r, String kind, IndexSet<A> devices, Vars2<A, Step> state) {
    var operated = r.model.continuous(kind + " operated").between(0, 1).over(devices, r.steps);
    r.model.forAll(
        kind + " operation",
        devices,
        r.steps,
        (k, t) ->
            state
                .at(k, t)
                .minus(state.before(k, t))
                .between(operated.at(k, t).negated(), operated.at(k, t)));
    Expr operations = sum(devices, r.steps, operated::at);
    r.model.maximize(
        kind + " operations",
        operations.times(-r.input.objective().switchPenalty() / Math.max(1, devices.size())));
    return operations;
  }
}
