package org.ienr.importers.internal.opendss;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** OpenDSS's {@code XYCurve}: straight lines through its points, which go on beyond the ends. */
final class DssCurve {
  private DssCurve() {}

  /** Returns nothing for a curve whose points are in a file. */
  static OptionalDouble at(List<DssSetting> curve, double x) {
    double[] xs = axis(curve, "xarray", 0);
    double[] ys = axis(curve, "yarray", 1);
    int count = Math.min(xs.length, ys.length);
    if (count < 2) {
      return count == 0 ? OptionalDouble.empty() : OptionalDouble.of(ys[0]);
    }
    int end = IntStream.range(1, count).filter(i -> xs[i] >= x).findFirst().orElse(count - 1);
    double run = xs[end] - xs[end - 1];
    return OptionalDouble.of(
        run == 0 ? ys[end] : ys[end] + (ys[end] - ys[end - 1]) * (x - xs[end]) / run);
  }

  private static double[] axis(List<DssSetting> curve, String name, int offset) {
    return DssElement.last(curve, name, "points")
        .filter(given -> !given.value().contains("="))
        .map(
            given -> {
              double[] all = given.numbers();
              return given.is(name)
                  ? all
                  : IntStream.range(0, all.length / 2)
                      .mapToDouble(i -> all[2 * i + offset])
                      .toArray();
            })
        .orElse(new double[0]);
  }
}
