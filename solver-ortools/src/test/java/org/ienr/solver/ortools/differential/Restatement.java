package org.ienr.solver.ortools.differential;

import static org.ienr.modeling.Algebra.constant;
import static org.ienr.modeling.Algebra.norm;
import static org.ienr.modeling.Algebra.square;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.ienr.modeling.Expr;
import org.ienr.modeling.Model;
import org.ienr.modeling.Var;
import org.ienr.modeling.solve.Solution;

/**
 * A program as a model. Each column, row and cone and the objective gets a unit of its own, columns
 * are shifted, both are permuted, and the objective may be negated.
 */
final class Restatement {
  final Model model = new Model("restated");

  /** The model's objective is the program's times this. */
  final double worth;

  private final Program program;
  private final SplittableRandom random;
  private final int decades;
  private final Var[] variables;
  private final double[] unit;
  private final double[] shift;

  /** Units lie within that many powers of ten of 1, and shifts below them; 0 changes neither. */
  Restatement(Program program, SplittableRandom random, int decades) {
    this.program = program;
    this.random = random;
    this.decades = decades;
    int size = program.columns.size();
    variables = new Var[size];
    unit = new double[size];
    shift = new double[size];
    boolean shifted = decades > 0 && random.nextBoolean();
    for (int c : shuffled(size)) {
      Program.Column column = program.columns.get(c);
      unit[c] = column.whole() ? 1 : anyUnit();
      // A shifted big-M or penalty would have more digits than a double holds.
      if (shifted && isModest(c)) {
        shift[c] = Math.rint(Math.pow(10, decades * random.nextDouble())) * random.nextInt(-1, 2);
      }
      variables[c] =
          (column.whole() ? model.integer("x" + c) : model.continuous("x" + c))
              .between((column.lower() + shift[c]) * unit[c], (column.upper() + shift[c]) * unit[c])
              .scalar();
    }
    for (int r : shuffled(program.rows.size())) {
      Program.Row row = program.rows.get(r);
      Expr sum = state(row.sum(), anyUnit());
      model.require("row" + r, row.equation() ? sum.eq(0) : sum.le(0));
    }
    for (Program.Ball ball : program.balls) {
      double root = ball.squared() ? Math.sqrt(anyUnit()) : anyUnit();
      List<Expr> terms = ball.terms().stream().map(term -> state(term, root)).toList();
      model.require(
          "ball",
          ball.squared()
              ? square(terms).le(state(ball.limit(), root * root))
              : norm(terms).le(state(ball.limit(), root)));
    }
    worth = anyUnit() * (random.nextBoolean() ? 1 : -1);
    Expr goal =
        state(
            new Program.Sum(program.columns.stream().map(Program.Column::cost).toList(), 0), worth);
    if (worth > 0) {
      model.minimize("goal", goal);
    } else {
      model.maximize("goal", goal);
    }
  }

  /** Returns a solution in the program's own terms. */
  double[] point(Solution solution) {
    return IntStream.range(0, unit.length)
        .mapToDouble(c -> solution.value(variables[c]) / unit[c] - shift[c])
        .toArray();
  }

  private boolean isModest(int column) {
    return Math.abs(program.columns.get(column).cost()) < 1000
        && program.rows.stream().allMatch(row -> Math.abs(row.sum().coefficient(column)) < 10_000);
  }

  private Expr state(Program.Sum sum, double factor) {
    double rest = (double) sum.constant();
    Expr terms = constant(0);
    for (int c = 0; c < unit.length; c++) {
      terms = terms.plus(variables[c].times(factor * sum.coefficient(c) / unit[c]));
      rest -= sum.coefficient(c) * shift[c];
    }
    return terms.plus(factor * rest);
  }

  private double anyUnit() {
    return Math.pow(10, decades * random.nextDouble(-1, 1));
  }

  private List<Integer> shuffled(int size) {
    List<Integer> order = new ArrayList<>(IntStream.range(0, size).boxed().toList());
    Collections.shuffle(order, new Random(random.nextLong()));
    return order;
  }
}
