package org.ienr.physics.internal;

import java.util.Optional;
import org.ienr.cases.Asset;
import org.jspecify.annotations.Nullable;

/** Tests squared voltages or pressures against their bands. */
public final class BandFit {
  private double rise = Double.NEGATIVE_INFINITY;
  private double fall = Double.NEGATIVE_INFINITY;
  private double tolerance;
  private @Nullable Asset lowest;
  private @Nullable Asset highest;

  /** Widens the tolerance to that of a band with this top. */
  public void allowFor(double max) {
    tolerance = Math.max(tolerance, 1e-5 * max * max);
  }

  public void add(Asset node, double squared, double min, double max) {
    allowFor(max);
    if (min * min - squared > rise) {
      rise = min * min - squared;
      lowest = node;
    }
    if (squared - max * max > fall) {
      fall = squared - max * max;
      highest = node;
    }
  }

  /**
   * Rises as needed to keep one of its values at least a multiple of one of another's, which has
   * risen as little as it can. Returns whether it rose.
   */
  public boolean follow(double value, BandFit leader, double leading, double multiple) {
    double needed = multiple * (leading + leader.rise - leader.tolerance) - value;
    if (!(needed > rise + 1e-3 * tolerance)) {
      return false;
    }
    rise = needed;
    lowest = leader.lowest;
    return true;
  }

  /** Returns a node that is out of band as the values stand. */
  public Optional<Asset> outside() {
    if (rise > tolerance) {
      return Optional.ofNullable(lowest);
    }
    return fall > tolerance ? Optional.ofNullable(highest) : Optional.empty();
  }

  /** Returns the lowest node, if no common shift of the values brings all into band. */
  public Optional<Asset> outsideAtAnyLevel() {
    return rise + fall > tolerance ? Optional.ofNullable(lowest) : Optional.empty();
  }
}
