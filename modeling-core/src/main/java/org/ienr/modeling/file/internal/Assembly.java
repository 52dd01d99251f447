package org.ienr.modeling.file.internal;

import static org.ienr.modeling.Algebra.constant;
import static org.ienr.modeling.Algebra.each;
import static org.ienr.modeling.Algebra.norm;
import static org.ienr.modeling.Algebra.square;
import static org.ienr.modeling.Algebra.unless;
import static org.ienr.modeling.Algebra.when;
import static org.ienr.modeling.Disjunctions.semiContinuous;
import static org.ienr.modeling.Disjunctions.sos1;
import static org.ienr.modeling.Disjunctions.sos2;
import static org.ienr.modeling.file.internal.Fault.quote;
import static org.ienr.modeling.file.internal.Numbers.INFINITY;

import com.google.common.collect.Lists;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.ienr.modeling.Constraint;
import org.ienr.modeling.Expr;
import org.ienr.modeling.Model;
import org.ienr.modeling.Var;
import org.ienr.modeling.file.internal.Draft.Column;
import org.ienr.modeling.file.internal.Draft.NamedCone;
import org.ienr.modeling.file.internal.Draft.OrderedSet;
import org.ienr.modeling.file.internal.Draft.Row;
import org.ienr.modeling.lower.internal.Convex;
import org.ienr.modeling.lower.internal.Refusal;
import org.ienr.modeling.lower.internal.Squares;
import org.ienr.modeling.problem.Affine;
import org.ienr.modeling.problem.Cone;
import org.ienr.modeling.problem.Parabola;

/** States a file's content as a model. The file's variables and rows come first, in its order. */
public final class Assembly {
  private final Draft draft;
  private final Model model;
  private final ConeRecognition recognition;
  private final List<Var> variables = new ArrayList<>();
  private final UniqueNames variableNames = new UniqueNames();
  private final UniqueNames rowNames = new UniqueNames();
  private final Headroom headroom = new Headroom();

  private Assembly(Draft draft, Path file) {
    this.draft = draft;
    model = new Model(draft.name.isBlank() ? Format.stem(file) : draft.name);
    LikeTerms likeTerms = new LikeTerms(draft.columns.size());
    likeTerms.collect(draft.objective);
    for (Row row : draft.rows) {
      likeTerms.collect(row);
      row.moveHugeConstant();
    }
    ImpliedBounds bounds = new ImpliedBounds(draft);
    bounds.completeWhereNeeded(draft);
    recognition = new ConeRecognition(bounds);
  }

  public static Model toModel(Draft draft, Path file) {
    return new Assembly(draft, file).build();
  }

  private Model build() {
    for (Column column : draft.columns) {
      at(column.name, column.line, () -> declare(column));
    }
    List<String> names = rowNames.claimAll(Lists.transform(draft.rows, row -> row.name));
    for (int k = 0; k < names.size(); k++) {
      Row row = draft.rows.get(k);
      String name = names.get(k);
      at(row.name, row.line, () -> model.require(name, constraint(row)));
    }
    for (NamedCone named : draft.cones) {
      at(named.name(), named.line(), () -> require(named.name(), constraint(named.cone())));
    }
    for (Column column : draft.columns) {
      at(column.name, column.line, () -> completeDomain(column));
    }
    for (OrderedSet set : draft.sets) {
      at(set.members().name, set.members().line, () -> stateSet(set));
    }
    at(draft.objective.name, draft.objective.line, this::stateObjective);
    return model;
  }

  private void at(String name, int line, Runnable step) {
    headroom.countStep();
    try {
      step.run();
    } catch (Refusal e) {
      throw new Fault(line, quote(name) + " " + e.getMessage(), e.remedy);
    } catch (IllegalArgumentException e) {
      String fault = quote(name) + " cannot be stated (" + e.getMessage() + ")";
      throw new Fault(line, fault, "Check its numbers");
    }
  }

  private void require(String name, Constraint constraint) {
    model.require(rowNames.claim(name), constraint);
  }

  private void declare(Column column) {
    requireReachable(column.lower, column.upper);
    double lower = column.least();
    String name = variableNames.claim(column.name);
    var declaration = column.integer ? model.integer(name) : model.continuous(name);
    variables.add(declaration.between(lower, Math.max(lower, column.most())).scalar());
  }

  private static void requireReachable(double lower, double upper) {
    if (lower == INFINITY || upper == -INFINITY) {
      throw new Refusal("would have to be infinite", "Give it a limit below 1e20 in size");
    }
  }

  /** States what a variable's own bounds cannot: that they cross, or that they leave out 0. */
  private void completeDomain(Column column) {
    Var x = variables.get(column.number);
    if (column.lower > column.upper) {
      require(column.name + ".upper", column.semicontinuous ? x.eq(0) : x.le(column.upper));
    } else if (column.semicontinuous && (column.lower > 0 || column.upper < 0)) {
      require(column.name + ".semicontinuous", semiContinuous(x, column.lower, column.upper));
    }
  }

  private void stateSet(OrderedSet set) {
    Row members = set.members();
    List<Integer> order =
        IntStream.range(0, members.size)
            .boxed()
            .sorted(Comparator.comparingDouble(k -> members.coefficients[k]))
            .map(k -> members.columns[k])
            .toList();
    Set<Integer> seen = new HashSet<>();
    for (int column : order) {
      if (!seen.add(column)) {
        throw new Refusal(
            "lists " + quote(draft.columns.get(column).name) + " twice", "List each member once");
      }
    }
    require(
        members.name, set.width() == 1 ? sos1(order, variables::get) : sos2(order, variables::get));
  }

  private Constraint constraint(Row row) {
    requireReachable(row.lower, row.upper);
    boolean hasLower = row.lower > -INFINITY;
    boolean hasUpper = row.upper < INFINITY;
    if (!hasLower && !hasUpper) {
      return Constraint.none();
    } else if (row.products.stream().anyMatch(product -> product.coefficient() != 0)) {
      if (row.condition != null) {
        throw new Refusal("is quadratic and has a condition", "Put conditions on linear rows only");
      } else if (hasLower && hasUpper) {
        Parabola parabola = recognition.parabola(row);
        return square(expression(parabola.x())).eq(expression(parabola.y()));
      }
      return constraint(recognition.cone(row));
    }
    Expr body = expression(row.linearPart());
    Constraint linear =
        hasLower && hasUpper
            ? body.between(row.lower, row.upper)
            : hasLower ? body.ge(row.lower) : body.le(row.upper);
    if (row.condition == null) {
      return linear;
    }
    Column column = draft.columns.get(row.condition.column());
    if (!column.integer || column.lower < 0 || column.upper > 1) {
      throw new Refusal(
          "depends on " + quote(column.name) + ", which is not binary", "Declare it as binary");
    }
    Var binary = variables.get(column.number);
    return (row.condition.on() ? when(binary) : unless(binary)).then(linear);
  }

  private Constraint constraint(Cone cone) {
    List<Expr> terms = cone.terms().stream().map(this::expression).toList();
    if (terms.isEmpty()) {
      return each(cone.sums(), side -> expression(side).ge(0));
    }
    Expr limit = expression(cone.limit());
    return cone.factor()
        .map(factor -> square(terms).le(limit, expression(factor)))
        .orElseGet(() -> norm(terms).le(limit));
  }

  /** A quadratic part becomes a variable that is at least its squares. */
  private void stateObjective() {
    Row objective = draft.objective;
    int sign = draft.maximizes ? -1 : 1;
    Convex form =
        Squares.read(
            objective.products, objective.linearPart(), sign, Squares.FEW_DIGITS, this::convex);
    Expr linear = expression(form.rest().times(sign));
    var goal =
        draft.maximizes
            ? model.maximize(objective.name, linear)
            : model.minimize(objective.name, linear);
    if (!form.squares().isEmpty()) {
      String name = objective.name + ".squares";
      Var squares = model.continuous(variableNames.claim(name)).atLeast(0).scalar();
      require(name, square(form.squares(), this::expression).le(squares));
      goal.plus(name, squares.times(sign));
    }
  }

  private Convex convex(Squares form) {
    if (!form.subtracted.isEmpty()) {
      throw new Refusal(
          draft.maximizes ? "is maximised and not concave" : "is minimised and not convex",
          "Check the signs of its quadratic terms, or use a solver of non-convex models");
    }
    return form.convex();
  }

  private Expr expression(Affine sum) {
    Expr total = constant(sum.constant());
    for (int k = 0; k < sum.size(); k++) {
      headroom.countStep();
      total = total.plus(variables.get(sum.column(k)).times(sum.coefficient(k)));
    }
    return total;
  }
}
