package org.ienr.planner.internal.grid;

import org.ienr.cases.Branch;

/**
 * How a branch passes the squared voltage from a node of a tree down to the next.
 *
 * @param forward whether the upper node is the branch's {@code from}
 * @param least the square of its lowest ratio
 * @param most the square of its highest ratio
 */
public record Winding(boolean forward, double least, double most) {
  static final Winding PLAIN = new Winding(true, 1, 1);

  public static Winding of(Branch branch, boolean forward) {
    return branch.transforms()
        ? new Winding(forward, Math.pow(branch.minRatio(), 2), Math.pow(branch.maxRatio(), 2))
        : PLAIN;
  }

  /**
   * Returns what the upper voltage must gain for a unit of the lower, on the tap that raises the
   * lower most, or least.
   */
  double perVoltage(boolean raising) {
    return forward ? 1 / (raising ? most : least) : raising ? least : most;
  }

  /** Returns the same for a unit of fall in the impedance. */
  double perFall(boolean raising) {
    return forward ? perVoltage(raising) : 1;
  }

  /** Returns the upper voltage that gives a lower one. */
  double up(double lower, double fall, boolean raising) {
    return perVoltage(raising) * lower + perFall(raising) * fall;
  }

  double down(double upper, double fall, boolean raising) {
    return (upper - perFall(raising) * fall) / perVoltage(raising);
  }
}
