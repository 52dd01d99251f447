package org.ienr.physics;

import static com.google.common.collect.ImmutableList.toImmutableList;
import static org.ienr.plan.internal.Entries.entry;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ienr.cases.Asset;
import org.ienr.cases.Case;
import org.ienr.cases.MobileGenerator;
import org.ienr.cases.Tank;
import org.ienr.physics.Reading.Kind;
import org.ienr.plan.Plan;
import org.ienr.plan.Series;

/** The fuel that generators draw from their tanks, beyond the plan, to supply losses. */
final class LossFuel {
  private final Case study;
  private final Plan plan;
  private final Map<String, double[]> burnedByTank = new HashMap<>();
  private final Map<Resources.Mobile<MobileGenerator>, double[]> burnedOnBoard =
      new LinkedHashMap<>();

  LossFuel(Case study, Plan plan) {
    this.study = study;
    this.plan = plan;
  }

  void burn(String tank, int step, double perHour) {
    burnedByTank.computeIfAbsent(tank, id -> new double[plan.steps() + 1])[step] +=
        perHour * study.horizon().stepHours();
  }

  void burnOnBoard(Resources.Mobile<MobileGenerator> unit, int step, double perHour) {
    burnedOnBoard.computeIfAbsent(unit, key -> new double[plan.steps() + 1])[step] +=
        perHour * study.horizon().stepHours();
  }

  /** Returns the lowest level of each tank and mobile generator that would fall below empty. */
  ImmutableList<Reading> shortfalls() {
    List<Reading> lowest = new ArrayList<>();
    for (Tank tank : study.fuel().tanks()) {
      double[] burned = burnedByTank.get(tank.id());
      if (burned != null) {
        lowest.add(lowest(Kind.TANK_LEVEL, tank, entry(plan.fuel().tanks(), tank), burned));
      }
    }
    burnedOnBoard.forEach(
        (mobile, burned) ->
            lowest.add(lowest(Kind.MOBILE_GENERATOR_FUEL, mobile.unit, mobile.stock, burned)));
    return lowest.stream()
        .filter(reading -> reading.exceeded() && reading.drift() > Source.NOISE)
        .collect(toImmutableList());
  }

  private Reading lowest(Kind kind, Asset store, Series level, double[] burned) {
    List<Reading> readings = new ArrayList<>();
    double total = 0;
    for (int step = 1; step <= plan.steps(); step++) {
      total += burned[step];
      readings.add(new Reading(kind, store.id(), step, level.at(step), level.at(step) - total, 0));
    }
    return Collections.max(readings, Comparator.comparingDouble(Reading::amount));
  }
}
