package org.ienr.modeling.file.internal;

import static org.ienr.modeling.file.internal.Numbers.INFINITY;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.ienr.modeling.ConstraintFamily;
import org.ienr.modeling.Model;
import org.ienr.modeling.Statement;
import org.ienr.modeling.file.internal.Draft.Column;
import org.ienr.modeling.file.internal.Draft.Condition;
import org.ienr.modeling.file.internal.Draft.NamedCone;
import org.ienr.modeling.lower.IncrementalCurves;
import org.ienr.modeling.lower.internal.Disjunction;
import org.ienr.modeling.lower.internal.Disjunction.Placed;
import org.ienr.modeling.lower.internal.Implications;
import org.ienr.modeling.lower.internal.OrderedSet;
import org.ienr.modeling.lower.internal.SemiContinuous;
import org.ienr.modeling.problem.Affine;
import org.ienr.modeling.problem.Cone;
import org.ienr.modeling.problem.Indicator;
import org.ienr.modeling.problem.Parabola;
import org.ienr.modeling.problem.Problem;
import org.ienr.modeling.problem.Rows;

/**
 * Turns a model into named columns, rows and cones, with curves and implications as plain rows.
 * Disjunctions that the format can hold take the place of their binaries and rows.
 */
public final class Flattening {
  private static final double[] NO_VALUES = {};

  private final Draft draft = new Draft();
  private final Model model;
  private final boolean convex;

  /** Whether the file may hold disjunctions and indicators as such. */
  private final boolean holdsLogic;

  /** The switches of the disjunctions that are written as such. */
  private final BitSet leftOut = new BitSet();

  /** By column of the model, its number in the draft. */
  private int[] numbers = {};

  private Flattening(Model model, boolean convex, boolean holdsLogic) {
    this.model = model;
    this.holdsLogic = holdsLogic;
    this.convex = convex;
  }

  public static Draft toDraft(Model model, Format format, boolean convex) {
    return new Flattening(model, convex, format != Format.CBF && !model.isRelaxed()).flatten();
  }

  private Draft flatten() {
    Problem stated = model.toProblem();
    Problem withCurveRows =
        IncrementalCurves.lower(stated.toBuilder().rows(Rows.builder().build()).build()).problem();
    draft.name = model.toString();
    draft.maximizes = stated.maximizes();
    if (model.objectiveTerms().size() == 1) {
      draft.objective = new Draft.Row(model.objectiveTerms().keySet().iterator().next(), 0);
    }
    draft.objective.constant = stated.offset();
    List<Placed> disjunctions = holdsLogic ? disjunctions(stated) : List.of();
    numbers = new int[withCurveRows.columns()];
    for (int c = leftOut.nextClearBit(0); c < numbers.length; c = leftOut.nextClearBit(c + 1)) {
      addColumn(c < stated.columns() ? stated.name(c) : "curve", withCurveRows, c);
    }
    for (ConstraintFamily family : model.constraints()) {
      for (Statement statement : model.statements(family)) {
        List<Object> index = family.index(statement.member());
        if (family.restated(statement.member()).stream()
            .noneMatch(d -> leftOut.get(d.firstSwitch()))) {
          add(index.isEmpty() ? family.name() : family.name() + index, statement);
        }
      }
    }
    addRows("curve", withCurveRows.rows());
    disjunctions.forEach(this::add);
    return draft;
  }

  /** Chooses the disjunctions to write as such, a whole member's or none. */
  private List<Placed> disjunctions(Problem stated) {
    List<Placed> chosen = new ArrayList<>();
    BitSet taken = new BitSet();
    for (ConstraintFamily family : model.constraints()) {
      for (int member = 0; member < family.size(); member++) {
        List<Placed> own = family.restated(member);
        if (own.stream().allMatch(each -> claimsAPlace(each.rule(), stated, taken))) {
          chosen.addAll(own);
          own.forEach(d -> leftOut.set(d.firstSwitch(), d.firstSwitch() + d.rule().switches()));
        }
      }
    }
    return chosen;
  }

  /** A column of a file has one semi-continuous range, which readers expect to lie above 0. */
  private static boolean claimsAPlace(Disjunction rule, Problem stated, BitSet taken) {
    if (!(rule instanceof SemiContinuous semi)) {
      return true;
    }
    int c = semi.column();
    boolean first = !taken.get(c);
    taken.set(c);
    return first && semi.lower() > 0 && stated.lower(c) <= 0 && stated.upper(c) >= semi.lower();
  }

  private void addColumn(String name, Problem problem, int stated) {
    Column column = draft.addColumn(name, 0);
    numbers[stated] = column.number;
    column.lower = problem.lower(stated);
    column.upper = problem.upper(stated);
    column.integer = problem.isInteger(stated);
    if (problem.cost(stated) != 0) {
      draft.objective.add(column.number, problem.cost(stated));
    }
  }

  private Affine renumbered(Affine sum) {
    return leftOut.isEmpty() ? sum : sum.substitute(numbers, NO_VALUES);
  }

  private void add(Placed disjunction) {
    if (disjunction.rule() instanceof SemiContinuous semi) {
      Column column = draft.columns.get(numbers[semi.column()]);
      column.semicontinuous = true;
      column.lower = semi.lower();
      column.upper = Math.min(column.upper, semi.upper());
    } else if (disjunction.rule() instanceof OrderedSet set) {
      Draft.Row members = new Draft.Row(disjunction.name(), 0);
      set.columns().forEach(column -> members.add(numbers[column], members.size + 1));
      draft.sets.add(new Draft.OrderedSet(set.width(), members));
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
        QuadraticRows.addParabola(
            draft, name, new Parabola(renumbered(parabola.x()), renumbered(parabola.y())));
      }
    }
    cones.forEach(cone -> draft.cones.add(new NamedCone(name, 0, cone.map(this::renumbered))));
  }

  private void addRows(String name, Rows rows) {
    for (int row = 0; row < rows.size(); row++) {
      Affine body = renumbered(rows.body(row));
      if (rows.lower(row) <= rows.upper(row)) {
        draft.addRow(name, rows.lower(row), body, rows.upper(row));
      } else {
        // A range in a file cannot be empty.
        draft.addRow(name, rows.lower(row), body, INFINITY);
        draft.addRow(name, -INFINITY, body, rows.upper(row));
      }
    }
  }

  /** Every solver reads a big-M row, so an indicator is written only for want of a fit M. */
  private void addImplication(String name, Indicator indicator) {
    int binary = numbers[indicator.column()];
    List<Affine> excesses =
        Implications.excesses(indicator).stream().map(this::renumbered).toList();
    if (!holdsLogic && !excesses.stream().allMatch(e -> Implications.fits(draft.max(e), e))) {
      Column condition = draft.columns.get(binary);
      boolean fixed = condition.lower == condition.upper;
      if (fixed && (condition.lower > 0.5) == indicator.on()) {
        excesses.forEach(excess -> draft.addRow(name, -INFINITY, excess, 0));
      }
      if (fixed || model.isRelaxed()) {
        return;
      }
    }
    for (Affine excess : excesses) {
      double bigM = draft.max(excess);
      if (!Implications.fits(bigM, excess)) {
        draft.addRow(name, -INFINITY, excess, 0).condition = new Condition(binary, indicator.on());
      } else if (bigM > 0) {
        Affine body = excess.plus(indicator.on() ? bigM : -bigM, Affine.ofColumn(binary));
        draft.addRow(name, -INFINITY, body, indicator.on() ? bigM : 0);
      }
    }
  }
}
