package org.ienr.planner.internal.dispatch;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.ienr.cases.CurvePoint;
import org.ienr.restoration.FuelSide;

/** A line that stands for a fuel curve: {@code slope · kW + idle} an hour. */
record FuelLine(double slope, double idle) {
  /** An output this close to a point of the curve is at it. */
  static final double SAME_KW = 1e-6;

  /** Returns the steepest line through the origin that never lies above the curve. */
  static FuelLine below(FuelSide.Mode mode) {
    return new FuelLine(
        mode.curveAboveIdle().stream().mapToDouble(p -> p.perHour() / p.kw()).min().orElseThrow(),
        0);
  }

  /** Returns the line that is lowest at some output, of those that never lie below the curve. */
  static FuelLine above(FuelSide.Mode mode, double kw) {
    List<CurvePoint> points = new ArrayList<>(List.of(new CurvePoint(0, 0)));
    points.addAll(mode.curveAboveIdle());
    FuelLine line = new FuelLine(0, 0);
    for (int k = 0; k == 0 || (k + 1 < points.size() && points.get(k).kw() < kw - SAME_KW); ) {
      CurvePoint from = points.get(k);
      ToDoubleFunction<CurvePoint> slope =
          to -> (to.perHour() - from.perHour()) / (to.kw() - from.kw());
      CurvePoint steepest =
          Collections.max(points.subList(k + 1, points.size()), Comparator.comparingDouble(slope));
      double rise = slope.applyAsDouble(steepest);
      line = new FuelLine(rise, from.perHour() - rise * from.kw());
      k = points.indexOf(steepest);
    }
    return line;
  }
}
