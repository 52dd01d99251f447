package org.ienr.audit;

import static com.google.common.base.Preconditions.checkArgument;
import static org.ienr.cases.internal.UserText.quote;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.ienr.cases.Case;
import org.ienr.cases.Vehicle;
import org.ienr.plan.Itinerary;
import org.ienr.plan.Plan;
import org.ienr.plan.ResourcePlan;
import org.ienr.plan.Violation;

/** The check that a plan passes before it is called verified: an immutable list of named rules. */
public final class Audit {
  private static final Audit STANDARD =
      new Audit(Map.of())
          .own("mobility", (study, plan, report) -> new MobilityRules(study, plan, report).check())
          .own(
              "generators",
              (study, plan, report) -> new GeneratorRules(study, plan, report).check())
          .own("fuel exchange", (study, plan, report) -> new FuelRules(study, plan, report).check())
          .own("batteries", (study, plan, report) -> new BatteryRules(study, plan, report).check())
          .own(
              "demand response",
              (study, plan, report) -> new ZoneRules(study, plan, report).check())
          .own("repair", (study, plan, report) -> new RepairRules(study, plan, report).check())
          .own(
              "power network", (study, plan, report) -> new PowerRules(study, plan, report).check())
          .own("gas network", (study, plan, report) -> new GasRules(study, plan, report).check())
          .own(
              "switching",
              (study, plan, report) -> new IslandRules(study, plan, report).switching())
          .own(
              "grid forming",
              (study, plan, report) -> new IslandRules(study, plan, report).gridForming())
          .own(
              ResourcePlan.SOLAR,
              (study, plan, report) -> new ResourceRules(study, plan, report).solar())
          .own(
              ResourcePlan.MOBILE_GENERATOR,
              (study, plan, report) -> new ResourceRules(study, plan, report).generators())
          .own(
              ResourcePlan.MOBILE_BATTERY,
              (study, plan, report) -> new ResourceRules(study, plan, report).batteries());

  private final ImmutableMap<String, Rule> rules;

  /** A part of the audit. It sees only plans that have the case's shape. */
  @FunctionalInterface
  public interface Rule {
    /** Passes on each breach. */
    void check(Case study, Plan plan, Consumer<Violation> breaches);
  }

  private interface OwnRule {
    void check(Case study, Plan plan, Report report);
  }

  private Audit(Map<String, Rule> rules) {
    this.rules = ImmutableMap.copyOf(rules);
  }

  /**
   * Returns the rules of every block in the library, with true cones and the exact Weymouth
   * equation, each judged within 1e-5 of its own scale. They take time linear in the size of the
   * plan.
   */
  public static Audit standard() {
    return STANDARD;
  }

  /** Returns every breach of the {@linkplain #standard standard} rules. */
  public static ImmutableList<Violation> check(Case study, Plan plan) {
    return STANDARD.violations(study, plan);
  }

  /** Returns this audit with one more rule. A new kind of resource needs one named after it. */
  public Audit with(String name, Rule rule) {
    checkArgument(
        !rules.containsKey(name),
        "There is already a rule named '%s'; drop it first with without(..)",
        name);
    return new Audit(
        ImmutableMap.<String, Rule>builder().putAll(rules).put(name, rule).buildOrThrow());
  }

  /** Returns this audit less one rule, for a variant that replaces or drops its block. */
  public Audit without(String name) {
    checkArgument(
        rules.containsKey(name),
        "There is no rule named '%s'; choose from %s",
        name,
        rules.keySet());
    return new Audit(Maps.filterKeys(rules, other -> !other.equals(name)));
  }

  /**
   * Returns every breach. A plan of the wrong shape gives only violations of the rule {@code
   * shape}.
   */
  public ImmutableList<Violation> violations(Case study, Plan plan) {
    List<Violation> found = shape(study, plan);
    if (found.isEmpty()) {
      rules.values().forEach(rule -> rule.check(study, plan, found::add));
      // Or a plan could draw any amount of power from a kind that nothing checks.
      plan.resources().stream()
          .filter(resource -> !rules.containsKey(resource.kind()))
          .forEach(
              resource ->
                  new Report(found::add)
                      .add(
                          "resource",
                          resource.id(),
                          "the audit has no rule for the kind "
                              + quote(resource.kind())
                              + "; check the plan with its variant's rules"));
    }
    return ImmutableList.copyOf(found);
  }

  /**
   * Returns, under the rule {@code idle}, each step in which a crew stands where there is nothing
   * to repair although it is free to leave and would speed up a repair that it can reach in time.
   * Such a plan is valid, so this is no part of {@link #check}.
   *
   * <p>A plan of the wrong shape gives only violations of the rule {@code shape}.
   */
  public static ImmutableList<Violation> idleCrews(Case study, Plan plan) {
    List<Violation> found = shape(study, plan);
    if (found.isEmpty()) {
      new IdleCrews(study, plan, new Report(found::add)).check();
    }
    return ImmutableList.copyOf(found);
  }

  /**
   * Returns, for a variant's own rule, where one of its vehicles leaves the sites given, travels
   * faster than the case allows, or sets out off duty.
   */
  public static ImmutableList<Violation> trips(
      Case study, Plan plan, Vehicle vehicle, Itinerary itinerary, Set<String> sites) {
    ImmutableList.Builder<Violation> found = ImmutableList.builder();
    new MobilityRules(study, plan, new Report(found::add)).follow(vehicle, itinerary, sites);
    return found.build();
  }

  private static List<Violation> shape(Case study, Plan plan) {
    List<Violation> found = new ArrayList<>();
    new ShapeRules(study, plan, new Report(found::add)).check();
    return found;
  }

  private Audit own(String name, OwnRule rule) {
    return with(name, (study, plan, breaches) -> rule.check(study, plan, new Report(breaches)));
  }
}
