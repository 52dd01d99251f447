package org.ienr.modeling.file.internal;

import static org.ienr.modeling.file.internal.Numbers.INFINITY;
import static org.ienr.modeling.file.internal.QuadraticRows.scaled;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ienr.modeling.ConstraintFamily;
import org.ienr.modeling.Family;
import org.ienr.modeling.Model;
import org.ienr.modeling.Statement;
import org.ienr.modeling.file.internal.Draft.Column;
import org.ienr.modeling.file.internal.Draft.Condition;
import org.ienr.modeling.file.internal.Draft.NamedCone;
import org.ienr.modeling.lower.IncrementalCurves;
import org.ienr.modeling.problem.Affine;
import org.ienr.modeling.problem.Cone;
import org.ienr.modeling.problem.Indicator;
import org.ienr.modeling.problem.Parabola;
import org.ienr.modeling.problem.Problem;
import org.ienr.modeling.problem.Rows;

/** Turns a model into named columns, rows and cones, with curves and implications as plain rows. */
public final class Flattening {
  private final Draft draft = new Draft();
  private final boolean convex;

  private Flattening(boolean convex) {
    this.convex = convex;
  }

  public static Draft toDraft(Model model, boolean convex) {
    return new Flattening(convex).flatten(model);
  }

  private Draft flatten(Model model) {
    Problem stated = model.toProblem();
    Problem withCurveRows =
        IncrementalCurves.lower(stated.toBuilder().rows(Rows.builder().build()).build()).problem();
    draft.name = model.toString();
    draft.maximizes = stated.maximizes();
    if (model.objectiveTerms().size() == 1) {
      draft.objective = new Draft.Row(model.objectiveTerms().keySet().iterator().next(), 0);
    }
    draft.objective.constant = stated.offset();
    for (Family family : model.families()) {
      for (int member = 0; member < family.size(); member++) {
        addColumn(family.member(member).toString(), withCurveRows);
      }
    }
    while (draft.columns.size() < withCurveRows.columns()) {
      addColumn("curve", withCurveRows);
    }
    for (ConstraintFamily family : model.constraints()) {
      for (Statement statement : model.statements(family)) {
        List<Object> index = family.index(statement.member());
        add(index.isEmpty() ? family.name() : family.name() + index, statement);
      }
    }
    addRows("curve", withCurveRows.rows());
    return draft;
  }

  private void addColumn(String name, Problem problem) {
    Column column = draft.addColumn(name, 0);
    column.lower = problem.lower(column.number);
    column.upper = problem.upper(column.number);
    column.integer = problem.isInteger(column.number);
    if (problem.cost(column.number) != 0) {
      draft.objective.add(column.number, problem.cost(column.number));
    }
  }

  private void add(String name, Statement statement) {
    addRows(name, statement.rows());
    statement.indicators().forEach(indicator -> addImplication(name, indicator));
    List<Cone> cones = new ArrayList<>(statement.cones());
    if (!convex) {
      for (Parabola parabola : statement.parabolas()) {
        Optional<Affine> one = Optional.of(Affine.of(1));
        cones.remove(new Cone(ImmutableList.of(parabola.x()), parabola.y(), one));
        QuadraticRows.addParabola(draft, name, parabola);
      }
    }
    cones.forEach(cone -> draft.cones.add(new NamedCone(name, 0, cone)));
  }

  private void addRows(String name, Rows rows) {
    for (int row = 0; row < rows.size(); row++) {
      if (rows.lower(row) <= rows.upper(row)) {
        draft.addRow(name, rows.lower(row), rows.body(row), rows.upper(row));
      } else {
        // A range in a file cannot be empty.
        draft.addRow(name, rows.lower(row), rows.body(row), INFINITY);
        draft.addRow(name, -INFINITY, rows.body(row), rows.upper(row));
      }
    }
  }

  private void addImplication(String name, Indicator indicator) {
    if (indicator.upper() < INFINITY) {
      addAtMostZero(name, indicator, indicator.body().plus(-indicator.upper()));
    }
    if (indicator.lower() > -INFINITY) {
      addAtMostZero(name, indicator, scaled(indicator.body(), -1).plus(indicator.lower()));
    }
  }

  /** Every solver reads a big-M row, so an indicator is written only where the bounds give no M. */
  private void addAtMostZero(String name, Indicator indicator, Affine excess) {
    double bigM = draft.max(excess);
    if (bigM == INFINITY) {
      draft.addRow(name, -INFINITY, excess, 0).condition =
          new Condition(indicator.column(), indicator.on());
    } else if (bigM > 0) {
      Affine body = excess.plus(indicator.on() ? bigM : -bigM, Affine.ofColumn(indicator.column()));
      draft.addRow(name, -INFINITY, body, indicator.on() ? bigM : 0);
    }
  }
}
