package org.ienr.blocks.internal;

import static org.ienr.modeling.Algebra.constant;

import com.google.common.collect.ImmutableList;
import org.ienr.modeling.Expr;
import org.ienr.modeling.Range;
import org.ienr.restoration.Fleet;
import org.ienr.restoration.Restoration;

/** Divides each term of (10) by its largest value. A term with nothing to measure is 0. */
public final class ObjectiveScales {
  /** The crews, the tankers, and the fleets that other blocks added. */
  public final ImmutableList<Fleet> fleets;

  private final Restoration r;

  public ObjectiveScales(Restoration r) {
    this.r = r;
    fleets =
        ImmutableList.<Fleet>builder()
            .add(r.repair.fleet, r.fuel.fleet)
            .addAll(r.addedFleets())
            .build();
  }

  public Expr served(Expr pickedUp, Expr givenUp) {
    return share(pickedUp.minus(givenUp), Range.of(pickedUp).max());
  }

  public Expr drops(Expr total) {
    return overHorizon(
        total,
        r.gas.pipes.stream().mapToDouble(p -> p.weymouth() * Math.pow(p.maxSm3h(), 2)).sum());
  }

  public Expr travel(Expr total) {
    return overHorizon(total, fleets.stream().mapToInt(fleet -> fleet.units.size()).sum());
  }

  public Expr exchanges(Expr total) {
    return overHorizon(total, r.fuel.tankers.size());
  }

  public Expr fuel(Expr total) {
    double fullLoad =
        r.fuel.modes.stream().mapToDouble(m -> m.data().curve().reverse().get(0).perHour()).sum();
    return overHorizon(total, fullLoad * r.stepHours);
  }

  private Expr overHorizon(Expr total, double largestInAStep) {
    return share(total, r.steps.size() * largestInAStep);
  }

  private static Expr share(Expr amount, double largest) {
    return largest > 0 ? amount.dividedBy(largest) : constant(0);
  }
}
