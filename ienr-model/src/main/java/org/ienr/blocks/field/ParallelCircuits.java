package org.ienr.blocks.field;

import static org.ienr.modeling.Algebra.each;
import static org.ienr.modeling.Algebra.when;

import java.util.function.BiFunction;
import org.ienr.cases.Branch;
import org.ienr.modeling.Expr;
import org.ienr.modeling.Range;
import org.ienr.modeling.Step;
import org.ienr.restoration.Block;
import org.ienr.restoration.Restoration;
import org.ienr.restoration.Role;

/**
 * Parallel circuits that conduct have the same complex drop (r + jx)(P − jQ), so they share their
 * load by impedance. It is stated in kVA of the least impedance, since (7c) cannot resolve the drop
 * along a short line.
 */
public final class ParallelCircuits implements Block {
  @Override
  public void declare(Restoration r) {}

  /** The drops' bounds follow from those of the flows, which (7) sets as it closes. */
  @Override
  public void close(Restoration r) {
    share(
        r,
        "along",
        (b, t) -> r.power.p.at(b, t).times(b.rOhm()).plus(r.power.q.at(b, t).times(b.xOhm())));
    share(
        r,
        "across",
        (b, t) -> r.power.p.at(b, t).times(b.xOhm()).minus(r.power.q.at(b, t).times(b.rOhm())));
  }

  private static void share(Restoration r, String part, BiFunction<Branch, Step, Expr> kvaOhm) {
    var power = r.power;
    var firsts =
        power.branches.where(b -> b.parallelTo().isEmpty() && power.circuits(b).size() > 1);
    if (firsts.size() == 0) {
      return;
    }
    BiFunction<Branch, Step, Expr> own =
        (b, t) ->
            kvaOhm
                .apply(b, t)
                .dividedBy(
                    power.circuits(b).stream()
                        .mapToDouble(k -> Math.hypot(k.rOhm(), k.xOhm()))
                        .min()
                        .orElseThrow());
    BiFunction<Branch, Step, Double> most =
        (b, t) ->
            power.circuits(b).stream()
                .mapToDouble(k -> Range.of(own.apply(k, t)).magnitude())
                .max()
                .orElseThrow();
    var drop =
        r.model
            .continuous("drop " + part)
            .over(firsts, r.steps)
            .atLeast((b, t) -> -most.apply(b, t))
            .atMost(most);
    r.roles.assign(drop, Role.DERIVED);
    r.model.forAll(
        "parallel " + part,
        firsts,
        r.steps,
        (b, t) ->
            each(
                power.circuits(b),
                k -> when(power.live(k, t)).then(own.apply(k, t).eq(drop.at(b, t)))));
  }
}
