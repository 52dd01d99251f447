package org.ienr.cases;

import static org.ienr.cases.internal.UserText.quote;

import java.util.LinkedHashMap;
import java.util.Map;

/** Checks the lines and transformers. */
final class BranchChecks {
  private final References known;
  private final Map<String, Branch> branches = new LinkedHashMap<>();

  BranchChecks(PowerSystem power, References known) {
    this.known = known;
    power.branches().forEach(branch -> branches.putIfAbsent(branch.id(), branch));
  }

  void check(Place place, Branch branch) {
    known.powerNode(place.at("from"), branch.from());
    known.powerNode(place.at("to"), branch.to());
    place.at("to").otherEnd(branch.to(), branch.from());
    place.at("rOhm").nonNegative(branch.rOhm());
    place.at("xOhm").finite(branch.xOhm());
    branch.kva().ifPresent(kva -> limit(place.at("kva"), kva));
    branch.amps().ifPresent(amps -> limit(place.at("amps"), amps));
    if (branch.locked() && branch.switchState().isEmpty()) {
      place
          .at("locked")
          .report(
              "the branch has no switch",
              "Give its switch as open or closed, or leave the key out");
    }
    ratio(place.at("ratio"), branch.ratio());
    place.at("noLoadKw").nonNegative(branch.noLoadKw());
    place.at("chargingKvar").finite(branch.chargingKvar());
    branch.regulator().ifPresent(taps -> regulator(place.at("regulator"), taps));
    branch.parallelTo().ifPresent(id -> parallel(place.at("parallelTo"), branch, id));
  }

  /** Other formats write 0 for no limit. */
  private static void limit(Place place, double limit) {
    if (limit == 0) {
      place.report("is 0", "Give the rating, or leave the key out for no limit");
    } else {
      place.positive(limit);
    }
  }

  private static void ratio(Place place, double ratio) {
    place.between(ratio, 0.5, 1.5, "Give a ratio of per-unit voltages, such as 1.025");
  }

  private static void regulator(Place place, VoltageRegulator taps) {
    ratio(place.at("minRatio"), taps.minRatio());
    ratio(place.at("maxRatio"), taps.maxRatio());
    place.at("minRatio").atMost(taps.minRatio(), "maxRatio", taps.maxRatio());
    place.at("steps").nonNegative(taps.steps());
    PowerChecks.perUnit(place.at("voltagePu"), taps.voltagePu());
    place
        .at("bandPu")
        .between(taps.bandPu(), 0, 0.5, "Give the band per unit, such as 0.0167 for 2 V in 120");
    place.at("rOhm").finite(taps.rOhm());
    place.at("xOhm").finite(taps.xOhm());
  }

  private void parallel(Place place, Branch branch, String id) {
    place.refersTo(id, branches, "power.branches");
    Branch first = branches.get(id);
    if (first == null) {
      return;
    }
    if (first.parallelTo().isPresent()) {
      place.report(
          quote(id) + " has a parallelTo of its own",
          "Give the key to each circuit but the first, and name the first");
    } else if (!first.from().equals(branch.from()) || !first.to().equals(branch.to())) {
      place.report(
          quote(id) + " runs from " + quote(first.from()) + " to " + quote(first.to()),
          "Give parallel circuits the same from and the same to");
    } else if (first.ratio() != branch.ratio() || !first.regulator().equals(branch.regulator())) {
      place.report(
          quote(id) + " has another ratio or regulator",
          "Give both the same, or drop the key and give one a switch");
    } else if (!canShare(first) || !canShare(branch)) {
      place.report(
          "parallel circuits share their load by impedance, and one has none or a negative xOhm",
          "Give each its rOhm and xOhm, or drop the key and give one a switch");
    }
  }

  private static boolean canShare(Branch branch) {
    return !(branch.xOhm() < 0 || (branch.rOhm() == 0 && branch.xOhm() == 0));
  }
}
