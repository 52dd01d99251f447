package org.ienr.blocks.tight;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Maps;
import org.ienr.cases.CurvePoint;
import org.ienr.modeling.Curve;
import org.ienr.restoration.Block;
import org.ienr.restoration.FuelSide;
import org.ienr.restoration.Restoration;

/** (1) as one curve per mode, which is lowered to its convex hull where big-Ms would be loose. */
public final class IncrementalFuelCurves implements Block {
  @Override
  public void declare(Restoration r) {
    var curves = Maps.toMap(r.fuel.modes, mode -> perStep(mode, r.stepHours));
    r.model.forAll(
        "1",
        r.fuel.modes,
        r.steps,
        (m, t) ->
            requireNonNull(curves.get(m))
                .contains(r.fuel.kw.at(m, t), r.fuel.burnedAboveIdle(m, t)));
  }

  private static Curve perStep(FuelSide.Mode mode, double stepHours) {
    Curve curve = Curve.from(0, 0);
    for (CurvePoint point : mode.curveAboveIdle()) {
      curve = curve.to(point.kw(), point.perHour() * stepHours);
    }
    return curve;
  }
}
