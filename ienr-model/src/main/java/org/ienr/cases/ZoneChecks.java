package org.ienr.cases;

import static org.ienr.cases.internal.UserText.number;
import static org.ienr.cases.internal.UserText.quote;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Checks the demand-response zones, and that together they fit in their nodes. */
final class ZoneChecks {
  private final References known;
  private final Map<String, Double> kwByNode = new HashMap<>();
  private final Map<String, Double> sm3hByNode = new HashMap<>();

  ZoneChecks(References known) {
    this.known = known;
  }

  void check(Place place, Zone zone) {
    place
        .at("maxCombinedShare")
        .between(
            zone.maxCombinedShare(), 0, 2, "Give the largest sum of the two shares, such as 1");
    place.at("kw").nonNegative(zone.kw());
    place.at("kvarPerKw").finite(zone.kvarPerKw());
    place.at("sm3h").nonNegative(zone.sm3h());
    boolean hasPower = side(place, "power", zone.powerNode(), zone.kw(), zone.power());
    boolean hasGas = side(place, "gas", zone.gasNode(), zone.sm3h(), zone.gas());
    if (!hasPower && !hasGas) {
      place.report(
          "reduces neither power nor gas",
          "Give powerNode, kw, kvarPerKw and power, or gasNode, sm3h and gas");
    }
    zone.powerNode()
        .ifPresent(
            id -> {
              known.powerNode(place.at("powerNode"), id);
              PowerNode node = known.powerNodes.get(id);
              if (node != null) {
                fits(place.at("kw"), id, kwByNode.merge(id, zone.kw(), Double::sum), node.kw());
              }
            });
    zone.gasNode()
        .ifPresent(
            id -> {
              known.gasNode(place.at("gasNode"), id);
              GasNode node = known.gasNodes.get(id);
              if (node != null) {
                fits(
                    place.at("sm3h"),
                    id,
                    sm3hByNode.merge(id, zone.sm3h(), Double::sum),
                    node.sm3h());
              }
            });
  }

  /** Checks that one side is given whole or not at all, and returns whether any of it is. */
  private static boolean side(
      Place zone,
      String side,
      Optional<String> node,
      double demand,
      Optional<ResponseRules> rules) {
    if (node.isEmpty() && rules.isEmpty() && !(demand > 0)) {
      return false;
    }
    if (node.isEmpty()) {
      zone.at(side + "Node").report("is missing", "Name the node that supplies the zone's " + side);
    }
    if (rules.isEmpty()) {
      zone.at(side).report("is missing", "Give the rules for reducing the zone's " + side);
    } else {
      rules(zone.at(side), rules.get());
    }
    return true;
  }

  private static void rules(Place place, ResponseRules rules) {
    place.at("minShare").share(rules.minShare());
    place.at("maxShare").share(rules.maxShare());
    place.at("minShare").atMost(rules.minShare(), "maxShare", rules.maxShare());
    place.at("maxTotalHours").nonNegative(rules.maxTotalHours());
    place.at("minEventHours").nonNegative(rules.minEventHours());
    place.at("maxEventHours").nonNegative(rules.maxEventHours());
    place.at("minEventHours").atMost(rules.minEventHours(), "maxEventHours", rules.maxEventHours());
    place.at("minGapHours").nonNegative(rules.minGapHours());
  }

  private static void fits(Place place, String node, double ofZones, double ofNode) {
    if (ofZones > Math.max(0, ofNode) * (1 + 1e-9)) {
      place.report(
          "the zones at "
              + quote(node)
              + " add up to "
              + number(ofZones)
              + ", more than the node's "
              + number(ofNode),
          "A zone is part of its node's demand: shrink the zone, or raise the node's demand");
    }
  }
}
