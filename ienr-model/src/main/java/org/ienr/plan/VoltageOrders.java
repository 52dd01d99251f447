package org.ienr.plan;

import static org.ienr.plan.internal.Entries.entry;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import org.ienr.cases.Asset;
import org.ienr.cases.Branch;
import org.ienr.cases.Capacitor;
import org.ienr.cases.Case;
import org.ienr.cases.VoltageRegulator;
import org.ienr.cases.internal.Partition;

/**
 * Lists what a plan asks of capacitors and voltage regulators beyond what they do by themselves.
 */
final class VoltageOrders {
  private static final double NEGLIGIBLE = 1e-3;
  private static final String OWN_SETTING = "return the regulator to its own setting";

  private final Case study;
  private final Plan plan;
  private final List<Order> orders = new ArrayList<>();

  VoltageOrders(Case study, Plan plan) {
    this.study = study;
    this.plan = plan;
  }

  ImmutableList<Order> list() {
    List<Branch> regulated =
        study.power().branches().stream().filter(branch -> branch.regulator().isPresent()).toList();
    if (regulated.isEmpty() && study.power().capacitors().isEmpty()) {
      return ImmutableList.of();
    }
    Map<String, Integer> numbers = new HashMap<>();
    study.power().nodes().forEach(node -> numbers.put(node.id(), numbers.size()));
    Injections.Power injections = new Injections.Power(study, plan);
    Availability availability = Availability.of(study, plan);
    Map<Asset, String> standing = new HashMap<>();
    for (int t = 1; t <= plan.steps(); t++) {
      int step = t;
      Partition islands = new Partition(numbers.size());
      study.power().branches().stream()
          .filter(branch -> plan.conducts(branch, step))
          .forEach(
              branch -> islands.join(entry(numbers, branch.from()), entry(numbers, branch.to())));
      // On a dead island nothing needs to be touched.
      BitSet live = new BitSet();
      injections.each(
          step,
          (node, kw, kvar) -> {
            if (Math.hypot(kw, kvar) > NEGLIGIBLE) {
              live.set(islands.leader(node));
            }
          });
      study.power().substations().stream()
          .filter(substation -> availability.kva(substation, step) > 0)
          .forEach(substation -> live.set(islands.leader(entry(numbers, substation.node()))));
      Predicate<String> isLive = node -> live.get(islands.leader(entry(numbers, node)));
      for (Capacitor capacitor : study.power().capacitors()) {
        if (isLive.test(capacitor.node())) {
          boolean on = entry(plan.power().capacitors(), capacitor).at(step);
          change(
              standing,
              capacitor,
              step,
              action(capacitor, capacitor.startsOn()),
              action(capacitor, on));
        }
      }
      for (Branch branch : regulated) {
        if (plan.conducts(branch, step) && isLive.test(branch.to())) {
          change(standing, branch, step, OWN_SETTING, setting(branch, step));
        }
      }
    }
    return ImmutableList.copyOf(orders);
  }

  private void change(
      Map<Asset, String> standing, Asset asset, int step, String first, String now) {
    if (!standing.getOrDefault(asset, first).equals(now)) {
      standing.put(asset, now);
      orders.add(new Order(step, asset.id(), now));
    }
  }

  private static String action(Capacitor capacitor, boolean on) {
    String what = capacitor.kvar() < 0 ? "reactor" : "capacitor";
    return capacitor.switchState().isPresent()
        ? "switch the " + what + (on ? " on" : " off")
        : (on ? "reconnect" : "disconnect") + " the fixed " + what + " by hand";
  }

  private String setting(Branch branch, int step) {
    VoltageRegulator regulator = branch.regulator().orElseThrow();
    PowerPlan.Flow flow = entry(plan.power().branches(), branch);
    double kw = flow.kw().at(step);
    double kvar = flow.kvar().at(step);
    double perKwOhm = 2 / (1000 * study.power().baseKv() * study.power().baseKv());
    double far = Math.pow(pu(branch.to(), step), 2);
    double ratio =
        Math.sqrt(far + perKwOhm * (kw * branch.rOhm() + kvar * branch.xOhm()))
            / pu(branch.from(), step);
    double lacking =
        regulator.voltagePu()
            - Math.sqrt(far - perKwOhm * (kw * regulator.rOhm() + kvar * regulator.xOhm()));
    double lastTap = lacking > 0 ? branch.maxRatio() : branch.minRatio();
    if (Math.abs(lacking) <= regulator.bandPu() / 2 + 1e-6 || Math.abs(ratio - lastTap) < 1e-6) {
      return OWN_SETTING;
    }
    String held = kw < -NEGLIGIBLE ? branch.from() : branch.to();
    return String.format(
        Locale.ROOT, "set the regulator to hold node %s at %.3f pu", held, pu(held, step));
  }

  private double pu(String node, int step) {
    return entry(plan.power().nodes(), node).voltagePu().at(step);
  }
}
