package org.ienr.blocks.paper;

import static org.ienr.modeling.Algebra.sum;
import static org.ienr.modeling.Algebra.when;

import org.ienr.blocks.internal.CurveSegment;
import org.ienr.modeling.Expr;
import org.ienr.restoration.Block;
import org.ienr.restoration.Restoration;

/**
 * (1) A generator burns what its curve says. The curve is not convex, so binaries pick a segment.
 */
public final class FuelCurves implements Block {
  @Override
  public void declare(Restoration r) {
    var model = r.model;
    var steps = r.steps;
    var fuel = r.fuel;
    var p = fuel.kw;
    var segments = CurveSegment.of(fuel.modes);
    var segmentsOf = segments.groupBy(CurveSegment::mode);
    var chosen = model.binary("on segment").over(segments, steps);

    // (1a) The output lies on the chosen segment.
    // Departure: the first segment starts at 0 kW and no fuel, so that a tank may run dry.
    model.forAll(
        "1a",
        segments,
        steps,
        (l, t) -> when(chosen.at(l, t)).then(p.at(l.mode(), t).between(l.fromKw(), l.toKw())));

    // (1b) That segment's line gives the fuel burned.
    model.forAll(
        "1b",
        segments,
        steps,
        (l, t) -> {
          Expr line = p.at(l.mode(), t).times(l.a()).plus(l.b()).times(r.stepHours);
          return when(chosen.at(l, t)).then(fuel.burnedAboveIdle(l.mode(), t).eq(line));
        });

    // (1c) One segment is chosen.
    model.forAll(
        "1c", fuel.modes, steps, (m, t) -> sum(segmentsOf.get(m), l -> chosen.at(l, t)).eq(1));
  }
}
