package org.ienr.modeling.solve;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Lists;
import com.google.common.collect.Streams;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.ienr.modeling.Model;
import org.ienr.modeling.lower.Lowered;
import org.ienr.modeling.lower.internal.CostScale;
import org.ienr.modeling.problem.Problem;
import org.ienr.modeling.problem.Rows;

/**
 * An immutable order of priority among the terms of a model's objective. Each level is optimised
 * among the solutions that keep what the levels before it reached. The terms that no level names
 * form the last level.
 */
public final class Priorities {
  private final ImmutableList<Level> levels;

  private record Level(ImmutableSet<String> terms, double slack) {}

  private Priorities(List<Level> levels) {
    this.levels = ImmutableList.copyOf(levels);
  }

  /** Starts with the sum of some terms. */
  public static Priorities first(String term, String... more) {
    return new Priorities(List.of()).then(term, more);
  }

  /** Adds a level below the others. */
  public Priorities then(String term, String... more) {
    ImmutableSet<String> terms = ImmutableSet.copyOf(Lists.asList(term, more));
    for (String name : terms) {
      checkArgument(
          levels.stream().noneMatch(level -> level.terms().contains(name)),
          "The term '%s' has two priorities; name it once",
          name);
    }
    List<Level> longer = new ArrayList<>(levels);
    longer.add(new Level(terms, 0));
    return new Priorities(longer);
  }

  /** Lets later levels give up a fraction of what the level named last has reached. */
  public Priorities within(double fraction) {
    checkArgument(
        fraction >= 0 && Double.isFinite(fraction),
        "A level cannot give up %s; give a fraction of at least 0",
        fraction);
    List<Level> changed = new ArrayList<>(levels);
    int last = levels.size() - 1;
    changed.set(last, new Level(levels.get(last).terms(), fraction));
    return new Priorities(changed);
  }

  /**
   * Solves level by level, each from the solution of the one before, and leaves the model as it is.
   * The time limit covers all levels; the gap and the work limit apply to each, and a listener
   * hears the objective and bound of the level at hand.
   *
   * @return a solution with the model's whole objective and no bound, which is {@code OPTIMAL} if
   *     every level was
   */
  public Solution solve(Solver solver, Model model, SolveOptions options) {
    Limits limits = options.startClock();
    List<Level> all = completed(model);
    solver.requireAvailable();
    Problem stated = model.toProblem();
    Lowered lowered = solver.lower(stated);
    Problem whole = options.restrict(model, lowered.problem());
    Optional<double[]> given = options.start().map(start -> lowered.extend(start.toArray(model)));
    Rows.Builder reached = Rows.builder();
    Reason reason = Reason.PROVEN;
    Optional<double[]> found = Optional.empty();
    Optional<Effort> effort = Optional.empty();
    for (Level level : all) {
      Problem problem = model.withObjective(whole, level.terms()).addRows(reached.build()).build();
      Incumbent best = options.track(model, problem);
      Gate gate = new Gate(stated, best);
      Optional<double[]> start = found.isPresent() ? found : given;
      try {
        found.ifPresent(best::solution);
        start.ifPresent(values -> gate.start(problem, values));
        if (found.isEmpty() || !limits.isOver()) {
          Workers.run(
              limits,
              List.of(shared -> gate.accept(solver.solve(new Task(problem, start, shared, gate)))));
        }
      } finally {
        best.close();
      }
      Result result = best.conclusion(limits);
      effort = Streams.concat(effort.stream(), best.totalEffort().stream()).reduce(Effort::plus);
      if (result.point().isEmpty()) {
        return new Solution(
            model, whole, Result.of(result.status()).unlessProven(result.reason()), effort);
      }
      reason = reason == Reason.PROVEN ? result.reason() : reason;
      found = result.point();
      hold(problem, found.get(), level.slack(), reached);
    }
    Status status = reason == Reason.PROVEN ? Status.OPTIMAL : Status.FEASIBLE;
    return new Solution(
        model, whole, new Result(status, found, OptionalDouble.empty(), reason), effort);
  }

  private List<Level> completed(Model model) {
    Set<String> known = model.objectiveTerms().keySet();
    Set<String> rest = new LinkedHashSet<>(known);
    for (Level level : levels) {
      for (String term : level.terms()) {
        checkArgument(
            rest.remove(term), "The objective has no term named '%s'; choose from %s", term, known);
      }
    }
    List<Level> all = new ArrayList<>(levels);
    if (!rest.isEmpty()) {
      all.add(new Level(ImmutableSet.copyOf(rest), 0));
    }
    return all;
  }

  /** Adds the row that keeps a level's value, scaled so that small costs are held too. */
  private static void hold(Problem level, double[] point, double slack, Rows.Builder rows) {
    double scale = CostScale.of(level);
    double value = level.objectiveAt(point);
    for (int column = 0; column < level.columns(); column++) {
      rows.term(column, scale * level.cost(column));
    }
    rows.endRow(
        Double.NEGATIVE_INFINITY,
        scale * (value - level.offset()) + slack * Math.abs(scale * value));
  }
}
