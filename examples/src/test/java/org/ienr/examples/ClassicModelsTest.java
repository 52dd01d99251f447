package org.ienr.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.IntStream;
import org.ienr.examples.UnitCommitment.Unit;
import org.junit.jupiter.api.Test;

/** The examples of classic models, against answers found without a solver. */
class ClassicModelsTest {
  /** No share is 0 at the optimum, so it is the least of a parabola on the line of both rows. */
  @Test
  void thePortfolioHasTheLeastVariance() {
    double[][] q = {{1e-5, 2e-6, -4e-6}, {2e-6, 9e-5, 6e-5}, {-4e-6, 6e-5, 2.5e-4}};
    double[] from = {0.6, 0, 0.4};
    double[] along = {-2, 5, -3};
    double step = -form(q, from, along) / form(q, along, along);
    double[] best = IntStream.range(0, 3).mapToDouble(i -> from[i] + step * along[i]).toArray();

    List<String> lines = Printed.by(Portfolio::main);

    assertThat(lines.get(0)).startsWith("OPTIMAL, variance ");
    assertThat(lastNumber(lines.get(0))).isCloseTo(form(q, best, best), withinPercentage(0.02));
    for (int i = 0; i < 3; i++) {
      assertThat(lastNumber(lines.get(i + 1))).isPositive().isCloseTo(best[i], within(0.005));
    }
  }

  private static double form(double[][] q, double[] x, double[] y) {
    return IntStream.range(0, 9).mapToDouble(k -> x[k / 3] * q[k / 3][k % 3] * y[k % 3]).sum();
  }

  private static double lastNumber(String line) {
    return Double.parseDouble(line.substring(line.lastIndexOf(' ')));
  }

  @Test
  void theCommitmentIsTheCheapestOfAllSchedules() {
    double least = cheapest(0, new int[3], true);
    assertThat(cheapest(0, new int[3], false)).as("with no minimum up times").isLessThan(least);
    assertThat(Printed.by(UnitCommitment::main))
        .containsExactly("OPTIMAL, cost " + Math.round(least));
  }

  /** Tries every set of units in each hour from one on, given how long each has been running. */
  private static double cheapest(int hour, int[] running, boolean staysUp) {
    if (hour == UnitCommitment.LOAD.size()) {
      return 0;
    }
    double least = Double.POSITIVE_INFINITY;
    for (int set = 0; set < 8; set++) {
      int[] next = new int[3];
      double cost = 0;
      double left = UnitCommitment.LOAD.get(hour);
      boolean allowed = true;
      for (int u = 0; u < 3; u++) {
        Unit unit = UnitCommitment.UNITS.get(u);
        if ((set >> u & 1) == 1) {
          next[u] = running[u] + 1;
          cost += unit.min() * unit.perMwh() + (running[u] == 0 ? unit.perStart() : 0);
          left -= unit.min();
        } else if (staysUp && running[u] > 0 && running[u] < unit.hoursUp()) {
          allowed = false;
        }
      }
      // The units are listed cheapest first.
      for (int u = 0; u < 3 && left > 0; u++) {
        Unit unit = UnitCommitment.UNITS.get(u);
        double more = next[u] == 0 ? 0 : Math.min(left, unit.max() - unit.min());
        cost += more * unit.perMwh();
        left -= more;
      }
      if (allowed && left == 0) {
        least = Math.min(least, cost + cheapest(hour + 1, next, staysUp));
      }
    }
    return least;
  }
}
