package org.ienr.solver.ortools;

import static org.ienr.solver.ortools.ScipApi.check;

import com.sun.jna.Pointer;
import com.sun.jna.ptr.PointerByReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ienr.modeling.problem.Affine;
import org.ienr.modeling.problem.Cone;
import org.ienr.modeling.problem.Parabola;
import org.ienr.modeling.problem.Problem;
import org.ienr.modeling.problem.Rows;

/**
 * A problem loaded in an instance of SCIP, which owns all that is made here. Each sum in a cone
 * gets a variable, so that SCIP sees {@code Σ w² ≤ u v} with {@code u, v ≥ 0}, which it knows for a
 * cone.
 */
final class ScipModel {
  private static final double NONE = Double.POSITIVE_INFINITY;

  private final ScipApi api;
  private final Pointer scip;
  private final int columns;
  private final PointerByReference made = new PointerByReference();

  /** The problem's columns, and then one for each of {@code sums}. */
  private final List<Pointer> variables = new ArrayList<>();

  private final List<Affine> sums = new ArrayList<>();

  ScipModel(ScipApi api, Pointer scip, Problem problem) {
    this.api = api;
    this.scip = scip;
    columns = problem.columns();
    check(api.createProbBasic(scip, "model"), "the model");
    check(api.addOrigObjoffset(scip, problem.offset()), "the objective's constant");
    for (int c = 0; c < columns; c++) {
      addVariable(problem.lower(c), problem.upper(c), problem.cost(c), problem.isInteger(c));
    }
    Rows rows = problem.rows();
    for (int row = 0; row < rows.size(); row++) {
      addRow(rows.lower(row), rows.body(row), rows.upper(row));
    }
    for (Cone cone : problem.cones()) {
      Pointer[] terms = cone.terms().stream().map(w -> define(w, -NONE)).toArray(Pointer[]::new);
      Pointer limit = define(cone.limit(), 0);
      Pointer factor = cone.factor().map(v -> define(v, 0)).orElse(limit);
      addSquares(terms, limit, factor, -NONE, 0);
    }
    for (Parabola parabola : problem.parabolas()) {
      Pointer[] root = {define(parabola.x(), -NONE)};
      addSquares(root, define(parabola.y(), -NONE), define(Affine.of(1), 0), 0, NONE);
    }
  }

  void startFrom(double[] point) {
    double[] values = Arrays.copyOf(point, variables.size());
    for (int k = 0; k < sums.size(); k++) {
      values[columns + k] = sums.get(k).at(point);
    }
    check(api.createOrigSol(scip, made, null), "the start");
    int set = api.setSolVals(scip, made.getValue(), values.length, all(), values);
    check(api.addSolFree(scip, made, new int[1]), "the start");
    check(set, "the start");
  }

  Optional<double[]> best() {
    return Optional.ofNullable(api.getBestSol(scip))
        .map(
            solution -> {
              double[] values = new double[columns];
              check(api.getSolVals(scip, solution, columns, all(), values), "its solution");
              return values;
            });
  }

  private Pointer[] all() {
    return variables.toArray(Pointer[]::new);
  }

  private Pointer define(Affine sum, double atLeast) {
    int column = variables.size();
    addVariable(atLeast, NONE, 0, false);
    sums.add(sum);
    addRow(0, sum.plus(-1, Affine.ofColumn(column)), 0);
    return variables.get(column);
  }

  private void addVariable(double lower, double upper, double cost, boolean integer) {
    check(
        api.createVarBasic(
            scip,
            made,
            "x" + variables.size(),
            limit(lower),
            limit(upper),
            Backend.checked(cost),
            integer ? ScipApi.INTEGER : ScipApi.CONTINUOUS),
        "a variable");
    variables.add(made.getValue());
    int added = api.addVar(scip, made.getValue());
    api.releaseVar(scip, made);
    check(added, "a variable");
  }

  private void addRow(double lower, Affine sum, double upper) {
    // JNA cannot pass an empty array of pointers.
    Pointer[] terms = new Pointer[sum.size() + 1];
    double[] coefficients = new double[terms.length];
    for (int k = 0; k < sum.size(); k++) {
      terms[k] = variables.get(sum.column(k));
      coefficients[k] = Backend.checked(sum.coefficient(k));
    }
    addConstraint(
        api.createConsBasicLinear(
            scip,
            made,
            "row",
            sum.size(),
            terms,
            coefficients,
            limit(lower - sum.constant()),
            limit(upper - sum.constant())));
  }

  /** Adds {@code lower ≤ Σ terms² − u v ≤ upper}. */
  private void addSquares(Pointer[] terms, Pointer u, Pointer v, double lower, double upper) {
    int last = terms.length;
    Pointer[] first = Arrays.copyOf(terms, last + 1);
    Pointer[] second = Arrays.copyOf(terms, last + 1);
    double[] signs = new double[last + 1];
    Arrays.fill(signs, 1);
    first[last] = u;
    second[last] = v;
    signs[last] = -1;
    addConstraint(
        api.createConsBasicQuadraticNonlinear(
            scip,
            made,
            "squares",
            0,
            first,
            signs,
            signs.length,
            first,
            second,
            signs,
            limit(lower),
            limit(upper)));
  }

  private void addConstraint(int created) {
    check(created, "a constraint");
    int added = api.addCons(scip, made.getValue());
    api.releaseCons(scip, made);
    check(added, "a constraint");
  }

  private static double limit(double value) {
    return Math.max(-ScipApi.INFINITY, Math.min(ScipApi.INFINITY, value));
  }
}
