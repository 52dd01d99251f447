package org.ienr.cli;

import static java.util.Objects.requireNonNull;
import static org.ienr.cli.SummaryPage.format;
import static org.ienr.plan.internal.Entries.entry;

import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ienr.cases.Asset;
import org.ienr.cases.AssetKind;
import org.ienr.cases.Case;
import org.ienr.cases.Damage;
import org.ienr.cases.RepairUnit;
import org.ienr.plan.Plan;
import org.ienr.plan.RepairPlan;

/** The summary's account of the damage: what fails when, and when it is back. */
final class RepairSummary {
  private static final double COMPLETE = 1 - 1e-6;
  private static final int QUARTERS = 4;
  private static final int MOST_NOT_BACK = 10;

  private final Case study;
  private final Plan plan;
  private final SummaryClock clock;
  private final Map<String, Damage> bySite;
  private final Map<Damage, AssetKind> kinds = new HashMap<>();

  RepairSummary(Case study, Plan plan, SummaryClock clock) {
    this.study = study;
    this.plan = plan;
    this.clock = clock;
    bySite = Maps.uniqueIndex(study.repair().damage(), Damage::site);
    Map<Asset, Damage> byAsset = study.damageByAsset();
    for (AssetKind kind : AssetKind.values()) {
      for (Asset asset : kind.in(study.power(), study.gas())) {
        Optional.ofNullable(byAsset.get(asset)).ifPresent(damage -> kinds.put(damage, kind));
      }
    }
  }

  /** Returns what a crew on duty does at a site in a step. */
  String work(RepairUnit crew, String site, int step) {
    return hasWork(crew, site, step) ? "repair " + name(requireNonNull(bySite.get(site))) : "wait";
  }

  boolean hasWork(RepairUnit crew, String site, int step) {
    Damage damage = bySite.get(site);
    return damage != null && crew.canRepair(damage) && isUnfinished(damage, step);
  }

  List<String> lines() {
    return study.repair().damage().stream()
        .sorted(Comparator.comparingInt(this::back))
        .map(damage -> name(damage) + ": " + story(damage))
        .toList();
  }

  /** Returns, for a large storm, when the repairs end and which do not. */
  List<String> overview() {
    List<Damage> all = study.repair().damage();
    int[] back =
        all.stream().mapToInt(this::back).filter(step -> step <= plan.steps()).sorted().toArray();
    List<String> lines = new ArrayList<>();
    lines.add(
        format(
            "%d of %d are back in service; tables/repairs.csv has each", back.length, all.size()));
    IntStream.rangeClosed(1, QUARTERS)
        .map(quarter -> quarter * back.length / QUARTERS)
        .filter(count -> count > 0)
        .map(count -> back[count - 1])
        .distinct()
        .forEach(
            step ->
                lines.add(
                    format(
                        "  %d by %s",
                        Arrays.stream(back).filter(each -> each <= step).count(),
                        clock.start(step))));
    lines.addAll(
        SummaryPage.atMost(
            MOST_NOT_BACK, lines().subList(back.length, all.size()), "that are not back"));
    return lines;
  }

  private boolean isBranch(Damage damage) {
    return kinds.get(damage) == AssetKind.BRANCH;
  }

  private String name(Damage damage) {
    String kind = requireNonNull(kinds.get(damage)).key();
    // Imported ids already say it, as in pipe-1.
    return isBranch(damage) || damage.asset().startsWith(kind)
        ? damage.asset()
        : kind + " " + damage.asset();
  }

  private RepairPlan.DamageState state(Damage damage) {
    return entry(plan.repair().damage(), damage.key());
  }

  private boolean isUnfinished(Damage damage, int step) {
    return step == damage.fromStep()
        || (step > damage.fromStep() && state(damage).health().at(step - 1) < COMPLETE);
  }

  private int back(Damage damage) {
    return IntStream.rangeClosed(damage.fromStep(), plan.steps())
        .filter(state(damage).working()::at)
        .findFirst()
        .orElse(Integer.MAX_VALUE);
  }

  private String story(Damage damage) {
    if (damage.fromStep() > plan.steps()) {
      return "fails only after the plan ends";
    }
    String failure =
        damage.fromStep() > 1 ? "fails at " + clock.start(damage.fromStep()) + "; " : "";
    return failure + ending(damage);
  }

  private String ending(Damage damage) {
    if (back(damage) <= plan.steps()) {
      return "back in service from " + clock.start(back(damage));
    }
    double health = state(damage).health().at(plan.steps());
    if (health < COMPLETE) {
      return format("not back; %.0f%% repaired at the end", Math.floor(100 * health + 1e-6));
    }
    if (isUnfinished(damage, plan.steps())) {
      return "repaired just as the plan ends";
    }
    return "repaired, but left " + (isBranch(damage) ? "open" : "out of service");
  }
}
