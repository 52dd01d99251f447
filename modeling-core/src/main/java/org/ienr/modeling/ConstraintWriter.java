package org.ienr.modeling;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableList;
import java.util.Optional;
import java.util.function.IntFunction;
import org.ienr.modeling.lower.internal.Disjunction;
import org.ienr.modeling.problem.Affine;
import org.ienr.modeling.problem.Cone;
import org.ienr.modeling.problem.Indicator;
import org.ienr.modeling.problem.Parabola;
import org.ienr.modeling.problem.Piecewise;
import org.ienr.modeling.problem.Rows;
import org.ienr.modeling.problem.internal.Arithmetic;

/** Flattens the members of one constraint family. */
final class ConstraintWriter {
  /** Room is reserved each time that the members done have grown by this factor. */
  private static final int SAMPLE_GROWTH = 16;

  /** What the members stated that needs binaries of its own. */
  final Stated<Disjunction> disjunctions = new Stated<>();

  private final Model model;
  private final ConstraintFamily family;
  private final Rows.Builder rows;
  private final Terms terms;
  private final Linearization operations;
  private final int firstEntry;
  private int member;

  ConstraintWriter(
      ConstraintFamily family, Rows.Builder rows, Terms scratch, Linearization operations) {
    model = family.model;
    this.family = family;
    this.rows = rows;
    terms = scratch;
    this.operations = operations;
    firstEntry = rows.entries();
  }

  void write(IntFunction<Constraint> rule) {
    long sample = SAMPLE_GROWTH;
    try {
      for (member = 0; member < family.size(); member++) {
        if (member == sample) {
          rows.reserve(
              expected(rows.size(), family.firstRow), expected(rows.entries(), firstEntry));
          sample *= SAMPLE_GROWTH;
        }
        Constraint constraint = rule.apply(member);
        if (constraint instanceof Constraint.Linear linear) {
          writeRow(linear);
        } else {
          constraint.parts().forEach(this::writePart);
        }
      }
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(family.shape.label(member) + ": " + e.getMessage(), e);
    }
  }

  /** Projects what the other members will add, capped in case the first ones are not typical. */
  private int expected(int now, int before) {
    long own = (long) now - before;
    long projected = own * (family.size() - member) / member;
    long cap = Math.max(own * SAMPLE_GROWTH, 2L * now);
    return (int) Math.min(Math.min(projected, cap), (Integer.MAX_VALUE - now) / 2);
  }

  private void writePart(Constraint part) {
    if (part instanceof Constraint.Linear linear) {
      writeRow(linear);
    } else if (part instanceof Constraint.InCone cone) {
      Affine[] sides = new Affine[cone.terms.size()];
      for (int k = 0; k < sides.length; k++) {
        sides[k] = exact(cone.terms.get(k));
      }
      Affine limit = affine(cone.limit, false, true);
      Optional<Affine> factor = cone.factor.map(second -> affine(second, false, true));
      family.cones.add(member, new Cone(ImmutableList.copyOf(sides), limit, factor));
    } else if (part instanceof Constraint.Implied implied) {
      Expr.common(model, implied.condition.model);
      implied.condition.holdBinary();
      Constraint.Linear row = implied.row;
      Affine body = affine(row.body, Double.isFinite(row.upper), Double.isFinite(row.lower));
      family.indicators.add(
          member,
          new Indicator(implied.condition.column(), implied.on, row.lower, body, row.upper));
    } else if (part instanceof Constraint.Either either) {
      Expr.common(model, either.model);
      disjunctions.add(member, either.rule);
    } else if (part instanceof Constraint.OnCurve on) {
      family.curves.add(member, new Piecewise(exact(on.x), exact(on.y), on.curve.xs, on.curve.ys));
    } else {
      Constraint.UnderParabola under = (Constraint.UnderParabola) part;
      family.parabolas.add(member, new Parabola(exact(under.x), exact(under.y)));
    }
  }

  private void writeRow(Constraint.Linear row) {
    flatten(row.body, Double.isFinite(row.upper), Double.isFinite(row.lower));
    if (!terms.products.isEmpty()) {
      family.cones.add(member, new Quadratic(model, terms).within(row.lower, row.upper));
      return;
    }
    append(row, terms, rows);
    family.rowMembers.add(member);
  }

  /** Flattens a constraint that joins no family, and so can have no columns of its own. */
  static Rows rowsOf(Model model, Constraint constraint) {
    String refusal = "The constraint is not linear; state it in the model itself";
    Rows.Builder rows = Rows.builder();
    Terms terms = new Terms(16);
    for (Constraint part : constraint.parts()) {
      if (!(part instanceof Constraint.Linear row)) {
        throw new IllegalArgumentException(refusal);
      }
      Expr.common(model, row.body.model);
      terms.clear();
      terms.add(row.body);
      checkArgument(terms.operations.isEmpty() && terms.products.isEmpty(), refusal);
      terms.merge(model.variableCount());
      append(row, terms, rows);
    }
    return rows.build();
  }

  private static void append(Constraint.Linear row, Terms terms, Rows.Builder rows) {
    for (int k = 0; k < terms.size; k++) {
      rows.term(terms.columns[k], terms.coefficients[k]);
    }
    rows.endRow(
        Arithmetic.plus(row.lower, -terms.constant), Arithmetic.plus(row.upper, -terms.constant));
  }

  private Affine exact(Expr expression) {
    return affine(expression, true, true);
  }

  private Affine affine(Expr expression, boolean wantedLow, boolean wantedHigh) {
    flatten(expression, wantedLow, wantedHigh);
    terms.requireNoProducts();
    return terms.linearPart();
  }

  private void flatten(Expr expression, boolean wantedLow, boolean wantedHigh) {
    terms.clear();
    terms.add(expression);
    int columns = model.variableCount();
    if (!terms.operations.isEmpty()) {
      operations.resolve(terms, member, wantedLow, wantedHigh);
      columns += operations.uses().size();
    }
    terms.merge(columns);
  }
}
