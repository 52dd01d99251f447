package org.ienr.modeling.diagnose;

import static com.google.common.collect.ImmutableSet.toImmutableSet;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.ienr.modeling.ConstraintFamily;
import org.ienr.modeling.Family;
import org.ienr.modeling.Model;
import org.ienr.modeling.Point;
import org.ienr.modeling.Statement;
import org.ienr.modeling.Var;
import org.ienr.modeling.diagnose.LeastRelaxation.Change;
import org.ienr.modeling.diagnose.LeastRelaxation.Target;
import org.ienr.modeling.problem.Affine;
import org.ienr.modeling.problem.Cone;
import org.ienr.modeling.problem.Indicator;
import org.ienr.modeling.problem.Parabola;
import org.ienr.modeling.problem.Piecewise;
import org.ienr.modeling.problem.Problem;
import org.ienr.modeling.problem.Rows;
import org.ienr.modeling.solve.Limits;
import org.ienr.modeling.solve.Result;
import org.ienr.modeling.solve.SolveOptions;
import org.ienr.modeling.solve.Solver;

/**
 * A model in which each chosen limit moves by a slack that is at least 0, and whose objective is
 * the weighted sum of the slacks.
 */
final class Elastic {
  private static final double INFINITY = Double.POSITIVE_INFINITY;
  private static final double NEGLIGIBLE = Problem.TOLERANCE / 10;

  private final Model model;
  private final Problem.Builder problem;
  private final Rows.Builder rows = Rows.builder();
  private final List<Cone> cones;
  private final List<Parabola> parabolas;
  private final List<Indicator> indicators;
  private final List<Piecewise> curves;
  private final List<Move> moves = new ArrayList<>();

  private record Owner(String family, Supplier<ImmutableList<Object>> index, double weight) {}

  private record Move(Owner owner, Target target, Affine amount) {}

  Elastic(Model model, Map<ConstraintFamily, Double> constraints, Map<Family, Double> bounds) {
    Domains.requireUnrelaxed(model);
    this.model = model;
    Problem rigid = model.toProblem((family, member) -> !constraints.containsKey(family));
    problem = rigid.withoutCosts().toBuilder().objective(false, 0);
    cones = new ArrayList<>(rigid.cones());
    parabolas = new ArrayList<>(rigid.parabolas());
    indicators = new ArrayList<>(rigid.indicators());
    curves = new ArrayList<>(rigid.curves());
    constraints.forEach(
        (family, weight) -> {
          for (Statement statement : model.statements(family)) {
            int member = statement.member();
            loosen(statement, new Owner(family.name(), () -> family.index(member), weight));
          }
        });
    bounds.forEach(
        (family, weight) -> {
          for (int member = 0; member < family.size(); member++) {
            Var variable = family.member(member);
            loosen(variable, new Owner(family.name(), variable::index, weight));
          }
        });
    if (!bounds.isEmpty()) {
      freeOperations();
    }
    problem.addRows(rows.build()).cones(cones).parabolas(parabolas);
    problem.indicators(indicators).curves(curves);
  }

  LeastRelaxation solve(Solver solver, SolveOptions options) {
    Limits limits = options.startClock();
    solver.requireAvailable();
    Problem elastic = options.restrict(model, problem.build());
    Result result = Trial.solve(solver, elastic, limits);
    return new LeastRelaxation(
        result.status(),
        result.point().map(this::changes).orElse(ImmutableList.of()),
        result.point().stream().mapToDouble(elastic::objectiveAt).findAny(),
        result.point().map(values -> Point.of(model, values)));
  }

  /** The bounds of an abs, min, max or product follow from its operands', and would hold those. */
  private void freeOperations() {
    Set<String> values =
        model.constraints().stream()
            .map(ConstraintFamily::name)
            .filter(name -> name.endsWith(".definition"))
            .map(name -> name.substring(0, name.lastIndexOf('.')) + ".value")
            .collect(toImmutableSet());
    for (Family family : model.families()) {
      for (int member = 0; values.contains(family.name()) && member < family.size(); member++) {
        problem.bounds(family.member(member).column(), -INFINITY, INFINITY);
      }
    }
  }

  private ImmutableList<Change> changes(double[] point) {
    ImmutableList.Builder<Change> changes = ImmutableList.builder();
    for (Move move : moves) {
      double amount = move.amount().at(point);
      if (Math.abs(amount) > NEGLIGIBLE) {
        Owner owner = move.owner();
        changes.add(new Change(owner.family(), owner.index().get(), move.target(), amount));
      }
    }
    return changes.build();
  }

  private void loosen(Statement statement, Owner owner) {
    Rows stated = statement.rows();
    for (int row = 0; row < stated.size(); row++) {
      loosen(stated.lower(row), stated.body(row), stated.upper(row), owner, rows::add);
    }
    statement.cones().forEach(cone -> loosen(cone, statement.parabolas(), owner));
    for (Indicator indicator : statement.indicators()) {
      Sink implied =
          (lower, body, upper) ->
              indicators.add(new Indicator(indicator.column(), indicator.on(), lower, body, upper));
      // Side by side, each slack only lowers the excess, and so leaves the big-M finite.
      loosen(indicator.lower(), indicator.body(), INFINITY, owner, implied);
      loosen(-INFINITY, indicator.body(), indicator.upper(), owner, implied);
    }
    for (Piecewise curve : statement.curves()) {
      Affine x = curve.x().plus(-1, eitherWay(owner, Target.CURVE_X));
      Affine y = curve.y().plus(-1, eitherWay(owner, Target.CURVE_Y));
      curves.add(new Piecewise(x, y, curve.xs(), curve.ys()));
    }
  }

  private interface Sink {
    void add(double lower, Affine body, double upper);
  }

  private void loosen(double lower, Affine body, double upper, Owner owner, Sink sink) {
    if (lower == upper) {
      sink.add(lower, body.plus(-1, eitherWay(owner, Target.RIGHT_SIDE)), upper);
      return;
    }
    if (Double.isFinite(lower)) {
      sink.add(lower, body.plus(-1, oneWay(owner, Target.RIGHT_SIDE, -1)), INFINITY);
    }
    if (Double.isFinite(upper)) {
      sink.add(-INFINITY, body.plus(-1, oneWay(owner, Target.RIGHT_SIDE, 1)), upper);
    }
  }

  private void loosen(Cone cone, List<Parabola> equations, Owner owner) {
    Optional<Affine> factor = cone.factor();
    boolean equation =
        cone.terms().size() == 1
            && factor.equals(Optional.of(Affine.of(1)))
            && equations.contains(new Parabola(cone.terms().get(0), cone.limit()));
    Affine slack =
        equation ? eitherWay(owner, Target.RIGHT_SIDE) : oneWay(owner, Target.RIGHT_SIDE, 1);
    Optional<Affine> number = factor.filter(v -> v.size() == 0 && v.constant() > 0);
    Affine limit = cone.limit().plus(1 / number.map(Affine::constant).orElse(1.0), slack);
    // u·v + s is not a cone, but (u + s)(v + s) is, and any point meets it for some s.
    cones.add(new Cone(cone.terms(), limit, number.or(() -> factor.map(v -> v.plus(1, slack)))));
    if (equation) {
      parabolas.add(new Parabola(cone.terms().get(0), limit));
    }
  }

  private void loosen(Var variable, Owner owner) {
    Affine value = Affine.ofColumn(variable.column());
    problem.bounds(variable.column(), Domains.lowest(variable), Domains.highest(variable));
    if (variable.lowerBound() > Domains.lowest(variable)) {
      Affine moved = value.plus(-1, oneWay(owner, Target.LOWER_BOUND, -1));
      rows.add(variable.lowerBound(), moved, INFINITY);
    }
    if (variable.upperBound() < Domains.highest(variable)) {
      Affine moved = value.plus(-1, oneWay(owner, Target.UPPER_BOUND, 1));
      rows.add(-INFINITY, moved, variable.upperBound());
    }
  }

  private Affine oneWay(Owner owner, Target target, double direction) {
    return recorded(owner, target, slack(owner).times(direction));
  }

  private Affine eitherWay(Owner owner, Target target) {
    return recorded(owner, target, slack(owner).plus(-1, slack(owner)));
  }

  private Affine recorded(Owner owner, Target target, Affine amount) {
    moves.add(new Move(owner, target, amount));
    return amount;
  }

  private Affine slack(Owner owner) {
    int column = problem.addColumn(0, INFINITY, false);
    problem.cost(column, owner.weight());
    return Affine.ofColumn(column);
  }
}
