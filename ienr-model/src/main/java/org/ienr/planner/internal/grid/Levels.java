package org.ienr.planner.internal.grid;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.function.IntToDoubleFunction;
import org.ienr.cases.Branch;
import org.ienr.cases.PowerSystem;
import org.ienr.cases.VoltageRegulator;
import org.ienr.restoration.internal.LinearFlow;

/**
 * The squared voltages that trees can have, given their falls. Each node's band is passed up
 * through the windings, so that each place learns the range that suits all below it. Parents come
 * before their children. One thread uses an instance.
 */
public final class Levels {
  /** By place: the fall in the impedance above it, which the user sets. */
  public final double[] fall;

  /** As of the last {@link #spread}: where the range is narrowest, and the places that bound it. */
  int narrowest;

  int weakest;
  int strongest;

  private final int[] parent;
  private final Winding[] winding;
  private final double[] lowest;
  private final double[] highest;
  private final double[] least;
  private final double[] most;
  private final int[] lowBy;
  private final int[] highBy;

  /** Takes, by place, the parent, the winding from there, and the band. */
  public Levels(int[] parent, Winding[] winding, double[] lowest, double[] highest) {
    this.parent = parent;
    this.winding = winding;
    this.lowest = lowest;
    this.highest = highest;
    fall = new double[parent.length];
    least = new double[parent.length];
    most = new double[parent.length];
    lowBy = new int[parent.length];
    highBy = new int[parent.length];
  }

  /** Returns by how much the falls of a tree are too wide for its bands, whatever the taps. */
  @CanIgnoreReturnValue
  double spread(int root, int end) {
    for (int at = root; at < end; at++) {
      least[at] = lowest[at];
      most[at] = highest[at];
      lowBy[at] = at;
      highBy[at] = at;
    }
    narrowest = root;
    double worst = Double.NEGATIVE_INFINITY;
    for (int at = end - 1; at > root; at--) {
      double low = least[at] + fall[at];
      double high = most[at] + fall[at];
      if (winding[at].least() != 1 || winding[at].most() != 1) {
        // No tap mends a conflict that lies wholly below it.
        if (least[at] - most[at] > worst) {
          worst = least[at] - most[at];
          narrowest = at;
        }
        low = winding[at].up(least[at], fall[at], true);
        high = winding[at].up(most[at], fall[at], false);
      }
      int above = parent[at];
      if (low > least[above]) {
        least[above] = low;
        lowBy[above] = lowBy[at];
      }
      if (high < most[above]) {
        most[above] = high;
        highBy[above] = highBy[at];
      }
    }
    narrowest = least[root] - most[root] >= worst ? root : narrowest;
    weakest = lowBy[narrowest];
    strongest = highBy[narrowest];
    return least[narrowest] - most[narrowest];
  }

  /**
   * Writes a tree's squared voltages. The root lies midway in its range. So does the far side of a
   * regulator, unless what it would hold by itself keeps every band.
   *
   * @param setPoint by the place below a regulator that is fed forward: the squared voltage that it
   *     seeks there
   */
  public void settle(int root, int end, IntToDoubleFunction setPoint, double[] squared) {
    spread(root, end);
    squared[root] = (least[root] + most[root]) / 2;
    for (int at = root + 1; at < end; at++) {
      double bottom = winding[at].down(squared[parent[at]], fall[at], false);
      double top = winding[at].down(squared[parent[at]], fall[at], true);
      squared[at] = top;
      if (bottom < top) {
        double own =
            winding[at].forward()
                ? Math.max(bottom, Math.min(top, setPoint.applyAsDouble(at)))
                : Double.NaN;
        squared[at] =
            own >= least[at] && own <= most[at]
                ? own
                : (Math.max(bottom, least[at]) + Math.min(top, most[at])) / 2;
      }
    }
  }

  /**
   * Returns the squared voltage that a regulator seeks at its {@code to} node, by its line-drop
   * compensation.
   */
  public static double setPoint(PowerSystem power, Branch branch, double kw, double kvar) {
    VoltageRegulator regulator = branch.regulator().orElseThrow();
    return Math.pow(regulator.voltagePu(), 2)
        + LinearFlow.dropPerKwOhm(power) * (kw * regulator.rOhm() + kvar * regulator.xOhm());
  }
}
