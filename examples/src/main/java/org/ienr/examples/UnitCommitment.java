package org.ienr.examples;

import static org.ienr.modeling.Algebra.sum;

import java.util.List;
import org.ienr.modeling.IndexSet;
import org.ienr.modeling.Model;
import org.ienr.modeling.Timeline;
import org.ienr.modeling.solve.Solution;
import org.ienr.modeling.solve.Solver;

/** Unit commitment: which plants to run in each hour, with start costs and minimum up times. */
public final class UnitCommitment {
  private UnitCommitment() {}

  record Unit(String name, double min, double max, double perMwh, double perStart, int hoursUp) {}

  static final List<Unit> UNITS =
      List.of(
          new Unit("steam", 120, 320, 22, 2500, 4),
          new Unit("combined", 80, 220, 38, 700, 3),
          new Unit("turbine", 10, 120, 85, 60, 1));
  static final List<Integer> LOAD = List.of(210, 430, 300, 590, 190, 360);

  /** Solves the model and prints its least cost. */
  public static void main(String[] args) {
    var units = IndexSet.of("units", UNITS);
    var hours = Timeline.of(LOAD.size());

    var model = new Model("commitment");
    var on = model.binary("on").over(units, hours).initially(0);
    var start = model.binary("start").over(units, hours);
    var mw = model.continuous("mw").atLeast(0).over(units, hours);
    model.forAll("load", hours, t -> sum(units, u -> mw.at(u, t)).eq(LOAD.get(t.number() - 1)));
    model.forAll("least", units, hours, (u, t) -> mw.at(u, t).ge(on.at(u, t).times(u.min())));
    model.forAll("most", units, hours, (u, t) -> mw.at(u, t).le(on.at(u, t).times(u.max())));
    model.forAll(
        "start", units, hours, (u, t) -> on.at(u, t).le(on.before(u, t).plus(start.at(u, t))));
    model.forAll(
        "stays up",
        units,
        hours,
        (u, t) -> sum(hours.windowEndingAt(t, u.hoursUp()), k -> start.at(u, k)).le(on.at(u, t)));
    model.minimize("fuel", sum(units, hours, (u, t) -> mw.at(u, t).times(u.perMwh())));
    model.minimize("starts", sum(units, hours, (u, t) -> start.at(u, t).times(u.perStart())));

    Solution best = Solver.named("highs").solve(model);
    System.out.println(best.status() + ", cost " + Math.round(best.objective()));
  }
}
