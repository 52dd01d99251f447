package org.ienr.audit;

import static com.google.common.collect.ImmutableSet.toImmutableSet;
import static org.ienr.cases.internal.UserText.quote;
import static org.ienr.plan.ResourcePlan.MOBILE_BATTERY;
import static org.ienr.plan.ResourcePlan.MOBILE_GENERATOR;
import static org.ienr.plan.ResourcePlan.SOLAR;

import com.google.common.collect.Iterables;
import com.google.common.collect.Sets;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.ienr.cases.Asset;
import org.ienr.cases.Case;
import org.ienr.cases.PowerSystem;
import org.ienr.plan.Plan;
import org.ienr.plan.ResourcePlan;

/**
 * Checks that resources feed only what the case has, and that the library's own kinds match the
 * case.
 */
record ResourceShapes(Case study, Plan plan, Report report) {
  void check() {
    PowerSystem power = study.power();
    Set<List<String>> expected = new LinkedHashSet<>();
    Iterables.<Asset>concat(power.solar(), power.mobileGenerators(), power.mobileBatteries())
        .forEach(asset -> expected.add(List.of(ResourceRules.kindOf(asset), asset.id())));
    Set<String> powerNodes = ids(power.nodes());
    Set<String> gasNodes = ids(study.gas().nodes());
    Set<String> tanks = ids(study.fuel().tanks());
    Set<List<String>> seen = new HashSet<>();
    for (ResourcePlan state : plan.resources()) {
      List<String> name = List.of(state.kind(), state.id());
      Fields at = new Fields(report, state.kind(), state.id(), plan.steps());
      if (!seen.add(name)) {
        report.add(ShapeRules.RULE, state.id(), "the plan has this " + state.kind() + " twice");
      }
      state
          .itinerary()
          .ifPresent(itinerary -> at.length("itinerary", itinerary.positions().size()));
      state.power().forEach((node, flow) -> at.series("kw", flow.kw()).series("kvar", flow.kvar()));
      List.of(state.gas(), state.tanks(), state.figures())
          .forEach(amounts -> amounts.forEach(at::series));
      feeds(state, state.power().keySet(), powerNodes);
      if (List.of(SOLAR, MOBILE_GENERATOR, MOBILE_BATTERY).contains(state.kind())) {
        own(state, expected.contains(name), tanks);
      } else {
        feeds(state, state.gas().keySet(), gasNodes);
        feeds(state, state.tanks().keySet(), tanks);
      }
    }
    Sets.difference(expected, seen)
        .forEach(
            name -> report.add(ShapeRules.RULE, name.get(1), "the plan lacks this " + name.get(0)));
  }

  private void own(ResourcePlan state, boolean inCase, Set<String> tanks) {
    boolean generator = state.kind().equals(MOBILE_GENERATOR);
    String figure = generator ? ResourcePlan.FUEL : ResourcePlan.SOC;
    feeds(state, state.gas().keySet(), Set.of());
    feeds(state, state.tanks().keySet(), generator ? tanks : Set.of());
    if (!inCase) {
      report.add(ShapeRules.RULE, state.id(), "the case has no such " + state.kind());
    } else if (!state.kind().equals(SOLAR)
        && (state.itinerary().isEmpty() || !state.figures().containsKey(figure))) {
      report.add(
          ShapeRules.RULE,
          state.id(),
          "a " + state.kind() + " needs an itinerary and the figure " + quote(figure));
    }
  }

  private void feeds(ResourcePlan state, Set<String> fed, Set<String> possible) {
    Sets.difference(fed, possible)
        .forEach(
            id ->
                report.add(
                    ShapeRules.RULE,
                    state.id(),
                    "the " + state.kind() + " cannot feed " + quote(id)));
  }

  private static Set<String> ids(List<? extends Asset> assets) {
    return assets.stream().map(Asset::id).collect(toImmutableSet());
  }
}
