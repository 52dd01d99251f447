package org.ienr.planner.internal;

import java.util.List;
import org.ienr.cases.Case;
import org.ienr.cases.PowerSystem;
import org.ienr.cases.RepairUnit;
import org.ienr.restoration.Restoration;

/** Estimates the size of a case's model, before anything is built for it. */
public final class ModelSize {
  private static final int COLUMNS_FOR_A_PIPE = 8;
  private static final int COLUMNS_FOR_A_SOURCE = 12;

  /** Pipes and generator modes, times steps, that one sub-problem can dispatch in a few seconds. */
  private static final int DISPATCH_AT_ONCE = 1200;

  private ModelSize() {}

  /** Returns how many steps of a model can be dispatched together, at least 1. */
  public static int stepsAtOnce(Restoration r) {
    return Math.max(1, DISPATCH_AT_ONCE / Math.max(1, r.gas.pipes.size() + r.fuel.modes.size()));
  }

  /** Returns about how many variables the tight formulation has. */
  public static double columns(Case input) {
    double jobs = input.repair().damage().size();
    List<RepairUnit> crews = input.repair().units();
    double kinds = crews.stream().map(j -> List.of(j.skills(), j.shifts())).distinct().count();
    double tankerTrips =
        input.fuel().tankers().stream()
            .mapToDouble(j -> Math.pow(1.0 + input.sites(j.fuel()).size(), 2))
            .sum();
    // A tanker's trip has its cargo too.
    return dispatchColumns(input)
        + input.horizon().steps()
            * (kinds * jobs * jobs + jobs * (crews.size() + 5) + 2 * tankerTrips);
  }

  /** Returns about how many are left when the crews' and tankers' routes are data. */
  public static double dispatchColumns(Case input) {
    PowerSystem power = input.power();
    double mobile =
        (power.mobileGenerators().size() + power.mobileBatteries().size())
            * Math.pow(2.0 + power.connections().size(), 2);
    return input.horizon().steps()
        * (2.0 * (power.nodes().size() + power.branches().size() + input.gas().nodes().size())
            + COLUMNS_FOR_A_PIPE * input.gas().pipes().size()
            + power.capacitors().size()
            + COLUMNS_FOR_A_SOURCE * (power.generators().size() + power.batteries().size())
            + 3.0 * input.fuel().tankers().size() * input.fuel().tanks().size()
            + mobile);
  }
}
