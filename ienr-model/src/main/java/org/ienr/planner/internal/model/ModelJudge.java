package org.ienr.planner.internal.model;

import static com.google.common.collect.ImmutableList.toImmutableList;
import static org.ienr.plan.internal.Entries.entry;

import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableList;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.ienr.blocks.Assembly;
import org.ienr.modeling.Expr;
import org.ienr.modeling.Point;
import org.ienr.modeling.Range;
import org.ienr.modeling.lower.Lowered;
import org.ienr.modeling.problem.Problem;
import org.ienr.modeling.solve.Limits;
import org.ienr.modeling.solve.Solver;
import org.ienr.modeling.solve.Task;
import org.ienr.plan.Plan;
import org.ienr.plan.ResourcePlan;
import org.ienr.plan.Series;
import org.ienr.planner.internal.History;
import org.ienr.planner.internal.Judge;
import org.ienr.planner.internal.replan.Splice;
import org.ienr.restoration.Restoration;

/**
 * Rates a plan as a point of a model: all that the plan records is fixed, and a small solve settles
 * what is left, such as a variant's own variables.
 */
public final class ModelJudge implements Judge {
  private static final System.Logger LOG = System.getLogger(ModelJudge.class.getName());

  /** The variant's own variables are solved for to this share of the wanted gap. */
  private static final double GAP_SHARE = 0.1;

  private static final int NODES = 200;

  /** A solve may take this share of the time left, and at least these seconds. */
  private static final double SHARE = 0.4;

  private static final double LEAST_SECONDS = 1;

  private final Assembly assembly;
  private final Restoration r;
  private final History history;
  private final Solver solver;
  private final Limits limits;
  private final Supplier<Lowered> lowered;

  /** The model must hold the history's past already. */
  public ModelJudge(Assembly assembly, History history, Solver solver, Limits limits) {
    this.assembly = assembly;
    this.history = history;
    this.solver = solver;
    this.limits = limits;
    r = assembly.restoration();
    lowered = Suppliers.memoize(() -> solver.lower(r.model.toProblem()));
  }

  @Override
  public boolean maximizes() {
    return lowered.get().problem().maximizes();
  }

  @Override
  public boolean followsScore() {
    return assembly.keepsObjective() && assembly.ownTerms().isEmpty();
  }

  @Override
  public double mostAboveStandard() {
    Map<String, Expr> terms = r.model.objectiveTerms();
    return assembly.onlyRestricts() && assembly.keepsObjective()
        ? assembly.ownTerms().stream().mapToDouble(name -> Range.of(entry(terms, name)).max()).sum()
        : Double.POSITIVE_INFINITY;
  }

  @Override
  public Optional<Rated> rate(Plan plan) {
    double began = Limits.now();
    Problem problem = lowered.get().problem();
    double[] values = PlanDecisions.stated(r, plan).toArray(r.model);
    Optional<Rated> rated =
        held(problem, lowered.get().extend(values), 0)
            .flatMap(this::solve)
            // Amounts that a solver rounded may not fit a row exactly.
            .or(() -> held(problem, values, Past.LOOSE_SHARE).flatMap(this::solve))
            .map(
                point ->
                    new Rated(
                        withResources(plan, Point.of(r.model, point)), problem.objectiveAt(point)));
    LOG.log(
        System.Logger.Level.DEBUG,
        () ->
            String.format(
                Locale.ROOT,
                "the variant's model rated a plan %s in %.2f s",
                rated.map(found -> String.valueOf(found.objective())).orElse("as no solution"),
                Limits.now() - began));
    return rated;
  }

  /** Returns the problem with columns held near values, unless one lies outside its bounds. */
  private static Optional<Problem> held(Problem problem, double[] values, double share) {
    Problem.Builder held = problem.toBuilder();
    for (int c = 0; c < values.length; c++) {
      if (Double.isNaN(values[c])) {
        continue;
      }
      double lower = problem.lower(c);
      double upper = problem.upper(c);
      double slack = problem.isInteger(c) ? 0 : Past.slack(values[c], lower, upper, share);
      double inside = Math.max(lower, Math.min(upper, values[c]));
      if (Math.abs(inside - values[c])
          > slack + Problem.TOLERANCE * Math.max(1, Math.abs(inside))) {
        return Optional.empty();
      }
      held.bounds(c, Math.max(lower, inside - slack), Math.min(upper, inside + slack));
    }
    return Optional.of(held.build());
  }

  private Optional<double[]> solve(Problem held) {
    if (IntStream.range(0, held.columns()).allMatch(c -> held.lower(c) == held.upper(c))) {
      return Optional.of(held.lowerBounds())
          .filter(point -> held.accepts(point, Problem.TOLERANCE));
    }
    boolean repeatable = limits.nodes() < Long.MAX_VALUE;
    Limits part =
        repeatable ? limits : limits.within(Math.max(LEAST_SECONDS, SHARE * limits.secondsLeft()));
    return solver
        .solve(
            Task.of(
                held,
                part.withGap(GAP_SHARE * limits.gap())
                    .withNodes(NODES)
                    .forPart(Limits.Focus.SOLUTIONS)))
        .point()
        .filter(point -> held.accepts(point, Problem.TOLERANCE));
  }

  private Plan withResources(Plan plan, Point point) {
    ImmutableList<ResourcePlan> resources =
        r.resources().stream()
            .map(
                resource -> {
                  ResourcePlan solved = resource.read(point);
                  return resource
                      .entryIn(plan)
                      .filter(given -> isNear(given, solved))
                      .orElse(solved);
                })
            .collect(toImmutableList());
    return resources.equals(plan.resources())
        ? plan
        : Splice.of(
            r.input,
            history,
            new Plan(
                plan.steps(),
                plan.power(),
                plan.gas(),
                plan.fuel(),
                plan.repair(),
                plan.zones(),
                resources));
  }

  private static boolean isNear(ResourcePlan one, ResourcePlan other) {
    Map<String, Series> ours = amounts(one);
    Map<String, Series> theirs = amounts(other);
    return one.itinerary().equals(other.itinerary())
        && ours.keySet().equals(theirs.keySet())
        && ours.keySet().stream().allMatch(key -> isNear(entry(ours, key), entry(theirs, key)));
  }

  private static boolean isNear(Series one, Series other) {
    return IntStream.rangeClosed(1, one.steps())
        .allMatch(
            t ->
                Math.abs(one.at(t) - other.at(t))
                    <= Problem.TOLERANCE * Math.max(1, Math.abs(one.at(t))));
  }

  private static Map<String, Series> amounts(ResourcePlan resource) {
    Map<String, Series> all = new HashMap<>();
    resource
        .power()
        .forEach(
            (node, flow) ->
                all.putAll(Map.of("kW " + node, flow.kw(), "kvar " + node, flow.kvar())));
    resource.gas().forEach((node, series) -> all.put("gas " + node, series));
    resource.tanks().forEach((tank, series) -> all.put("tank " + tank, series));
    resource.figures().forEach((label, series) -> all.put("figure " + label, series));
    return all;
  }
}
