package org.ienr.blocks.paper;

import static org.ienr.modeling.Algebra.sum;
import static org.ienr.modeling.Algebra.when;

import java.util.ArrayList;
import java.util.List;
import org.ienr.cases.CurvePoint;
import org.ienr.modeling.IndexSet;
import org.ienr.restoration.Block;
import org.ienr.restoration.FuelSide.Mode;
import org.ienr.restoration.Restoration;

/**
 * (1) A generator burns what its curve says. The curve is not convex, so binaries pick a segment.
 */
public final class FuelCurves implements Block {
  /** The stretch of a curve between two of its points, on which fuel per hour is a P + b. */
  private record Segment(Mode mode, int number, double fromKw, double toKw, double a, double b) {
    @Override
    public String toString() {
      return mode + ", segment " + number;
    }
  }

  @Override
  public void declare(Restoration r) {
    var model = r.model;
    var kw = r.fuel.kw;

    var segments =
        IndexSet.of(
            "curve segments", r.fuel.modes.stream().flatMap(m -> segmentsOf(m).stream()).toList());
    var segmentsOf = segments.groupBy(Segment::mode);
    var within = model.binary("on segment").over(segments, r.steps);

    model.forAll(
        "1a",
        segments,
        r.steps,
        (l, t) -> when(within.at(l, t)).then(kw.at(l.mode(), t).between(l.fromKw(), l.toKw())));

    model.forAll(
        "1b",
        segments,
        r.steps,
        (l, t) ->
            when(within.at(l, t))
                .then(
                    r.fuel
                        .burnedAboveIdle(l.mode(), t)
                        .eq(kw.at(l.mode(), t).times(l.a()).plus(l.b()).times(r.stepHours))));

    model.forAll(
        "1c", r.fuel.modes, r.steps, (m, t) -> sum(segmentsOf.get(m), l -> within.at(l, t)).eq(1));
  }

  private static List<Segment> segmentsOf(Mode mode) {
    List<Segment> segments = new ArrayList<>();
    double kw = 0;
    double perHour = 0;
    for (CurvePoint end : mode.curveAboveIdle()) {
      double slope = (end.perHour() - perHour) / (end.kw() - kw);
      segments.add(
          new Segment(mode, segments.size() + 1, kw, end.kw(), slope, perHour - slope * kw));
      kw = end.kw();
      perHour = end.perHour();
    }
    return segments;
  }
}
