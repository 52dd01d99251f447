package org.ienr.blocks.internal;

import java.util.ArrayList;
import java.util.List;
import org.ienr.cases.CurvePoint;
import org.ienr.modeling.IndexSet;
import org.ienr.restoration.FuelSide.Mode;

/** The stretch of a fuel curve between two of its points, on which fuel per hour is a P + b. */
public record CurveSegment(Mode mode, int number, double fromKw, double toKw, double a, double b) {
  /** Returns the segments of every curve. Each curve starts at the origin. */
  public static IndexSet<CurveSegment> of(IndexSet<Mode> modes) {
    List<CurveSegment> segments = new ArrayList<>();
    for (Mode mode : modes) {
      var start = new CurvePoint(0, 0);
      int number = 1;
      for (CurvePoint end : mode.curveAboveIdle()) {
        double a = (end.perHour() - start.perHour()) / (end.kw() - start.kw());
        double b = start.perHour() - a * start.kw();
        segments.add(new CurveSegment(mode, number++, start.kw(), end.kw(), a, b));
        start = end;
      }
    }
    return IndexSet.of("curve segments", segments);
  }

  @Override
  public String toString() {
    return mode + ", segment " + number;
  }
}
