package org.ienr.planner.internal.finish;

import static org.ienr.plan.internal.Entries.entry;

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
    Map<String, Double> falls = new HashMap<>();
    double least = 0;
    double most = Double.POSITIVE_INFINITY;
    for (Network.Visit<PowerNode, Branch> visit : island) {
      PowerNode node = visit.node();
      double fall = falls.getOrDefault(visit.parent().id(), 0.0);
      if (visit.edge().isPresent()) {
        Branch b = visit.edge().get();
        double along =
            perKwOhm
                * (flows.value(power.p.at(b, t)) * b.rOhm()
                    + flows.value(power.q.at(b, t)) * b.xOhm());
        fall += b.to().equals(node.id()) ? along : -along;
      }
      falls.put(node.id(), fall);
      Range band = power.squaredBand(node, s -> inService.test(s) && !power.isCutOff(s, t));
      least = Math.max(least, band.min() + fall);
      most = Math.min(most, band.max() + fall);
    }
    double top = (least + most) / 2;
    falls.forEach((node, fall) -> point.set(power.voltage2.at(power.node(node), t), top - fall));
  }
}
