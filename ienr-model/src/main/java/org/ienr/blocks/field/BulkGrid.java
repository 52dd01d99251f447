package org.ienr.blocks.field;

import static org.ienr.modeling.Algebra.norm;
import static org.ienr.modeling.Algebra.when;

import org.ienr.modeling.Expr;
import org.ienr.restoration.Block;
import org.ienr.restoration.Restoration;

/**
 * A substation keeps to its rating and its kW, and holds its node at its set point while it is in
 * service.
 */
public final class BulkGrid implements Block {
  @Override
  public void declare(Restoration r) {
    var power = r.power;
    r.model.forAll(
        "substation rating",
        power.substations,
        r.steps,
        (s, t) -> norm(power.gridKw.at(s, t), power.gridKvar.at(s, t)).le(power.rating(s, t)));
    var limited = power.substations.where(s -> s.maxKw().isPresent());
    if (limited.size() > 0) {
      r.model.forAll(
          "substation kW",
          limited,
          r.steps,
          (s, t) ->
              power.gridKw.at(s, t).le(s.limitKw() * r.input.multiplier(s.profile(), t.number())));
    }
    r.model.forAll(
        "substation voltage",
        power.substations.where(s -> s.voltagePu().isPresent()),
        s -> r.steps.where(t -> !power.isCutOff(s, t)),
        (s, t) -> {
          Expr u2 = power.voltage2.at(power.node(s.node()), t);
          double setPoint = s.voltagePu().getAsDouble();
          return when(r.repair.inService(s, t)).then(u2.eq(Math.pow(setPoint, 2)));
        });
  }
}
