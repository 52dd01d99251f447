package org.ienr.blocks.field;

import static org.ienr.modeling.Algebra.constant;
import static org.ienr.modeling.Algebra.each;
import static org.ienr.modeling.Algebra.sum;
import static org.ienr.modeling.Algebra.unless;

import com.google.common.collect.Iterables;
import org.ienr.cases.Battery;
import org.ienr.modeling.Constraint;
import org.ienr.modeling.Range;
import org.ienr.modeling.Var;
import org.ienr.restoration.Block;
import org.ienr.restoration.Restoration;
import org.ienr.restoration.internal.Segments;

/**
 * An island is live only with a source that forms its grid, and nothing supplies a dead one.
 * Formers send a token along the branches that conduct, and each live segment takes one.
 */
public final class GridForming implements Block {
  @Override
  public void declare(Restoration r) {
    if (!r.input.power().needsGridForming()) {
      return;
    }
    var power = r.power;
    power.substations.forEach(
        s ->
            power.forming.supply(
                power.node(s.node()),
                t -> power.rating(s, t) > 0 ? r.repair.inService(s, t) : constant(0)));
    power
        .batteries
        .where(Battery::gridForming)
        .forEach(k -> power.forming.supply(power.node(k.node()), t -> r.repair.inService(k, t)));
    r.fuel
        .committed
        .where(m -> m.generator().gridForming())
        .forEach(
            m ->
                power.forming.supply(
                    power.node(m.generator().node()), t -> r.fuel.running.at(m, t)));
  }

  @Override
  public void close(Restoration r) {
    if (!r.input.power().needsGridForming()) {
      return;
    }
    var model = r.model;
    var power = r.power;
    Segments segments = new Segments(r);
    int tokens = segments.all.size();
    var cut = power.branches.where(power::canOpen);
    var entering = cut.groupBy(b -> segments.of(b.to()));
    var leaving = cut.groupBy(b -> segments.of(b.from()));
    var live = model.continuous("live").between(0, 1).over(segments.all, r.steps);
    var sent = model.continuous("tokens").between(-tokens, tokens).over(cut, r.steps);

    model.forAll(
        "token path", cut, r.steps, (b, t) -> unless(power.live(b, t)).then(sent.at(b, t).eq(0)));
    model.forAll(
        "grid former",
        segments.all,
        r.steps,
        (s, t) ->
            live.at(s, t)
                .le(
                    sum(s.nodes, i -> power.forming.net(i, t))
                        .times(tokens)
                        .plus(sum(entering.get(s), b -> sent.at(b, t)))
                        .minus(sum(leaving.get(s), b -> sent.at(b, t)))));
    model.forAll(
        "grid forming",
        power.nodes,
        r.steps,
        (i, t) -> {
          Var isLive = live.at(segments.of(i.id()), t);
          Constraint supplies =
              each(
                  Iterables.concat(power.kw.terms(i, t), power.kvar.terms(i, t)),
                  term -> {
                    double most = Range.of(term).max();
                    return most > 0 ? term.le(isLive.times(most)) : Constraint.none();
                  });
          return power.loads.contains(i) && i.kw() <= 0
              ? supplies.and(power.served.at(i, t).le(isLive))
              : supplies;
        });
  }
}
