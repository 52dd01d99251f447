package org.ienr.planner.internal.finish;

import static org.ienr.plan.internal.Entries.entry;

import com.google.common.collect.Lists;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.ienr.cases.Asset;
import org.ienr.cases.Branch;
import org.ienr.cases.PowerNode;
import org.ienr.modeling.Point;
import org.ienr.modeling.Range;
import org.ienr.modeling.Step;
import org.ienr.plan.RepairPlan;
import org.ienr.planner.internal.History;
import org.ienr.planner.internal.grid.Levels;
import org.ienr.planner.internal.grid.Winding;
import org.ienr.restoration.Network;
import org.ienr.restoration.PowerSide;
import org.ienr.restoration.Restoration;
import org.ienr.restoration.internal.LinearFlow;

/**
 * Sets each island's voltages midway in what its bands allow. The model fixes only their
 * differences, and a solver leaves them on the edge of the band, where any loss pushes a real
 * voltage out.
 */
final class CenteredVoltages {
  private CenteredVoltages() {}

  /** Writes the open steps' voltages for a point's flows and switches and some repairs. */
  static void write(
      Restoration r, Point flows, History history, RepairPlan repairs, Point.Builder point) {
    for (Step t : r.steps.where(step -> !history.isPast(step))) {
      Predicate<Asset> inService =
          asset ->
              r.repair
                  .damageOf(asset)
                  .map(i -> entry(repairs.damage(), i.key()).working().at(t.number()))
                  .orElse(true);
      r.power
          .network
          .walk(
              List.of(),
              b ->
                  inService.test(b)
                      && (b.switchState().isEmpty() || flows.isOn(r.power.closed.at(b, t))))
          .forEach(island -> center(r, flows, island, inService, t, point));
    }
  }

  private static void center(
      Restoration r,
      Point flows,
      List<Network.Visit<PowerNode, Branch>> island,
      Predicate<Asset> inService,
      Step t,
      Point.Builder point) {
    PowerSide power = r.power;
    double perKwOhm = LinearFlow.dropPerKwOhm(r.input.power());
    int size = island.size();
    Map<String, Integer> places = new HashMap<>();
    island.forEach(visit -> places.put(visit.node().id(), places.size()));
    List<Range> bands =
        Lists.transform(
            island,
            visit ->
                power.squaredBand(visit.node(), s -> inService.test(s) && !power.isCutOff(s, t)));
    Winding[] windings = new Winding[size];
    Levels levels =
        new Levels(
            island.stream().mapToInt(visit -> entry(places, visit.parent())).toArray(),
            windings,
            bands.stream().mapToDouble(Range::min).toArray(),
            bands.stream().mapToDouble(Range::max).toArray());
    double[] setPoints = new double[size];
    for (int at = 1; at < size; at++) {
      Branch b = island.get(at).edge().orElseThrow();
      boolean forward = b.to().equals(island.get(at).node().id());
      double kw = flows.value(power.p.at(b, t));
      double kvar = flows.value(power.q.at(b, t));
      windings[at] = Winding.of(b, forward);
      levels.fall[at] = (forward ? perKwOhm : -perKwOhm) * (kw * b.rOhm() + kvar * b.xOhm());
      setPoints[at] = b.regulator().isPresent() ? Levels.setPoint(r.input.power(), b, kw, kvar) : 0;
    }
    double[] squared = new double[size];
    levels.settle(0, size, at -> setPoints[at], squared);
    places.forEach((node, at) -> point.set(power.voltage2.at(power.node(node), t), squared[at]));
  }
}
