package org.ienr.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ienr.cases.Case;
import org.ienr.cases.Tank;
import org.ienr.plan.ResourcePlan;
import org.ienr.plan.Series;

/**
 * What a resource puts into one node or tank; negative when it draws.
 *
 * @param target power node, gas node or tank
 */
record Feed(String target, String id, String unit, Series amount) {
  static final String POWER_NODE = "power node";
  static final String GAS_NODE = "gas node";
  static final String TANK = "tank";

  static List<Feed> of(ResourcePlan resource, Case study) {
    List<Feed> feeds = new ArrayList<>();
    resource
        .power()
        .forEach(
            (node, flow) -> {
              feeds.add(new Feed(POWER_NODE, node, "kW", flow.kw()));
              feeds.add(new Feed(POWER_NODE, node, "kvar", flow.kvar()));
            });
    resource.gas().forEach((node, flow) -> feeds.add(new Feed(GAS_NODE, node, "Sm³/h", flow)));
    for (Tank tank : study.fuel().tanks()) {
      Series amount = resource.tanks().get(tank.id());
      if (amount != null) {
        feeds.add(new Feed(TANK, tank.id(), Words.unit(tank.fuel()), amount));
      }
    }
    return feeds;
  }

  String place() {
    return target + " " + id;
  }

  boolean isActive(int step) {
    return Math.abs(amount.at(step)) > Words.NEGLIGIBLE;
  }

  boolean isEverActive() {
    return IntStream.rangeClosed(1, amount.steps()).anyMatch(this::isActive);
  }

  boolean gives(int step) {
    return amount.at(step) > 0;
  }
}
