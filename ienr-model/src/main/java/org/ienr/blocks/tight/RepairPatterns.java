package org.ienr.blocks.tight;

import static java.util.Objects.requireNonNull;
import static org.ienr.modeling.Algebra.constant;
import static org.ienr.modeling.Algebra.sum;

import com.google.common.collect.Comparators;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.ienr.cases.Damage;
import org.ienr.modeling.Constraint;
import org.ienr.modeling.ConstraintFamily;
import org.ienr.modeling.Expr;
import org.ienr.modeling.Function3;
import org.ienr.modeling.IndexSet;
import org.ienr.modeling.Step;
import org.ienr.restoration.Block;
import org.ienr.restoration.RepairSide;
import org.ienr.restoration.Restoration;
import org.ienr.restoration.Role;

/**
 * Strengthens (6). Crews never leave an unfinished repair, so its team only grows, and any way to
 * finish it contains one of a few least patterns of team sizes, such as (1, 1, 2) or (3). A line
 * works only once a pattern has ended, and each crew that a pattern takes on must have travelled
 * there. Without this, one crew in the relaxation is a third of a fast team three times over.
 */
public final class RepairPatterns implements Block {
  /** A damage with more patterns keeps (6) alone, since they would cost more than they give. */
  private static final int MOST_PATTERNS = 60;

  private record Pattern(Damage damage, ImmutableList<Integer> team) {
    @Override
    public String toString() {
      return damage + " by " + team;
    }
  }

  @Override
  public void declare(Restoration r) {}

  @Override
  public void close(Restoration r) {
    // A variant that replaces (6) has other rules, which these rows would overrule.
    if (Families.named(r.model, "6b", "6c").size() < 2) {
      return;
    }
    var model = r.model;
    var steps = r.steps;
    var repair = r.repair;
    var found = Maps.toMap(repair.damage, i -> patternsOf(r, i));
    var damage =
        repair.damage.where(
            i -> isSteady(r, i) && requireNonNull(found.get(i)).size() <= MOST_PATTERNS);
    var patterns =
        IndexSet.of(
            "repair patterns",
            damage.stream().flatMap(i -> requireNonNull(found.get(i)).stream()).toList());
    var patternsOf = patterns.groupBy(Pattern::damage);
    var begins =
        model
            .binary("pattern begins")
            .over(patterns, steps)
            .atMost(
                (p, t) ->
                    t.number() >= p.damage().fromStep() && steps.contains(t.plus(p.team().size()))
                        ? 1
                        : 0);
    r.roles.assign(begins, Role.DERIVED);
    var done = model.continuous("pattern done").between(0, 1).over(damage, steps).initially(0);
    var waiting =
        model.continuous("crews not taken on").atLeast(0).over(damage, steps).initially(0);
    // The sum, over the patterns under way in a step, of a number that depends on how far they are.
    Function3<Damage, Step, BiFunction<List<Integer>, Integer, Integer>, Expr> underWay =
        (i, t, weight) ->
            sum(
                patternsOf.get(i),
                p ->
                    sum(
                        steps.window(t.plus(-p.team().size()), p.team().size() + 1),
                        begin ->
                            begins
                                .at(p, begin)
                                .times(weight.apply(p.team(), t.number() - begin.number()))));

    model.forAll(
        "pattern ends",
        damage,
        steps,
        (i, t) ->
            done.at(i, t)
                .eq(
                    done.before(i, t)
                        .plus(underWay.apply(i, t, (team, k) -> k == team.size() ? 1 : 0)))
                .and(
                    t.number() < i.fromStep()
                        ? Constraint.none()
                        : repair
                            .working
                            .at(i, t)
                            .between(
                                t.number() == i.fromStep()
                                    ? constant(0)
                                    : repair.working.before(i, t),
                                done.at(i, t))));

    model.forAll(
        "pattern team",
        damage,
        steps,
        (i, t) ->
            underWay
                .apply(i, t, (team, k) -> k < team.size() ? team.get(k) : 0)
                .le(repair.crews.at(i, t)));

    model.forAll(
        "pattern arrivals",
        damage,
        steps,
        (i, t) -> {
          Expr takenOn =
              underWay.apply(
                  i,
                  t,
                  (team, k) -> k == team.size() ? 0 : team.get(k) - (k == 0 ? 0 : team.get(k - 1)));
          return waiting
              .at(i, t)
              .eq(
                  waiting
                      .before(i, t)
                      .plus(repair.fleet.routing().arrivals(i.site(), t))
                      .minus(takenOn));
        });

    if (damage.size() == repair.damage.size()
        && damage.stream()
            .allMatch(i -> Comparators.isInOrder(i.progressPerHour(), Double::compare))) {
      // The patterns are then exact.
      Families.named(model, "6b", "6c").forEach(ConstraintFamily::markLazy);
    }
  }

  /**
   * A team shrinks at the end of a shift, and under revised rates a pattern depends on its time.
   */
  private static boolean isSteady(Restoration r, Damage damage) {
    return damage.revisions().isEmpty()
        && r.input.repair().units().stream()
            .filter(unit -> unit.canRepair(damage))
            .allMatch(
                unit ->
                    r.steps.afterFirst().stream()
                        .noneMatch(
                            t ->
                                unit.isOnDuty(r.input.horizon(), t.number() - 1)
                                    && !unit.isOnDuty(r.input.horizon(), t.number())));
  }

  /** Returns the least patterns, or more than the limit if there are too many. */
  private static List<Pattern> patternsOf(Restoration r, Damage damage) {
    int largest = Math.min(r.repair.fleet.units.size(), damage.progressPerHour().size());
    // A larger team may be slower, and a pattern must allow whatever it contains.
    double[] rates = new double[largest + 1];
    for (int y = 1; y <= largest; y++) {
      rates[y] =
          Math.max(rates[y - 1], RepairSide.rate(damage, y, damage.fromStep()) * r.stepHours);
    }
    List<Pattern> patterns = new ArrayList<>();
    extend(damage, rates, r.steps.size() - 1, new ArrayList<>(), 0, patterns);
    return patterns.size() > MOST_PATTERNS * MOST_PATTERNS
        ? patterns
        : patterns.stream().filter(p -> isLeast(p.team(), rates)).toList();
  }

  private static void extend(
      Damage damage,
      double[] rates,
      int longest,
      List<Integer> team,
      double health,
      List<Pattern> found) {
    if (finishes(health)) {
      found.add(new Pattern(damage, ImmutableList.copyOf(team)));
      return;
    }
    if (found.size() > MOST_PATTERNS * MOST_PATTERNS
        || !finishes(health + (longest - team.size()) * rates[rates.length - 1])) {
      return;
    }
    for (int y = team.isEmpty() ? 1 : team.get(team.size() - 1); y < rates.length; y++) {
      team.add(y);
      extend(damage, rates, longest, team, health + rates[y], found);
      team.remove(team.size() - 1);
    }
  }

  /** A pattern is least if no team can lose a crew, with teams still growing, and still finish. */
  private static boolean isLeast(List<Integer> team, double[] rates) {
    double health = team.stream().mapToDouble(y -> rates[y]).sum();
    return IntStream.range(0, team.size())
        .filter(k -> k == 0 || team.get(k - 1) < team.get(k))
        .noneMatch(k -> finishes(health - rates[team.get(k)] + rates[team.get(k) - 1]));
  }

  private static boolean finishes(double health) {
    return health >= 1 - RepairSide.HEALTH_TOLERANCE;
  }
}
