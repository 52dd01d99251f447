package org.ienr.blocks.field;

import static org.ienr.modeling.Algebra.unless;
import static org.ienr.modeling.Algebra.when;

import org.ienr.cases.Regulator;
import org.ienr.cases.Valve;
import org.ienr.modeling.Constraint;
import org.ienr.modeling.Var;
import org.ienr.restoration.Block;
import org.ienr.restoration.Restoration;

/** An open regulator lowers the pressure and an open valve evens it. Shut, neither passes gas. */
public final class GasGates implements Block {
  @Override
  public void declare(Restoration r) {
    var gas = r.gas;
    if (gas.gates.size() == 0) {
      return;
    }
    r.model.forAll(
        "gate",
        gas.gates,
        r.steps,
        (k, t) -> {
          Var open = gas.open.at(k, t);
          Var inlet = gas.pressure2(k.from(), t);
          Var outlet = gas.pressure2(k.to(), t);
          // TwoWayLinks narrows the ratios of a regulator that also passes gas back.
          Constraint pressures =
              k.asset() instanceof Regulator regulator
                  ? outlet.between(
                      inlet.times(Math.pow(regulator.minRatio(), 2)),
                      inlet.times(regulator.backSm3h() > 0 ? 1 : Math.pow(regulator.maxRatio(), 2)))
                  : outlet.eq(inlet);
          return open.le(r.repair.inService(k.asset(), t))
              .and(when(open).then(pressures))
              .and(unless(open).then(gas.gateFlow.at(k, t).eq(0)));
        });
    // A regulator looks after itself, but someone must turn a valve.
    Operations.count(r, "valve", gas.gates.where(k -> k.asset() instanceof Valve), gas.open);
  }
}
