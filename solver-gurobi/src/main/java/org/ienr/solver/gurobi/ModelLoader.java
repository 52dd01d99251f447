package org.ienr.solver.gurobi;

import com.gurobi.gurobi.GRB;
import com.gurobi.gurobi.GRBException;
import com.gurobi.gurobi.GRBLinExpr;
import com.gurobi.gurobi.GRBModel;
import com.gurobi.gurobi.GRBQuadExpr;
import com.gurobi.gurobi.GRBVar;
import org.ienr.modeling.problem.Affine;

/** Copies a form into a Gurobi model, element by element. */
final class ModelLoader {
  private ModelLoader() {}

  /** Returns the variables, by column. */
  static GRBVar[] load(GRBModel model, Form form) throws GRBException {
    GRBVar[] vars = new GRBVar[form.columns().size()];
    for (int c = 0; c < vars.length; c++) {
      Form.Column column = form.columns().get(c);
      vars[c] =
          model.addVar(
              Math.max(-GRB.INFINITY, column.lower()),
              Math.min(GRB.INFINITY, column.upper()),
              column.cost(),
              typeOf(column),
              "");
    }
    model.set(GRB.DoubleAttr.ObjCon, form.offset());
    model.update();
    for (Form.Row row : form.rows()) {
      model.addConstr(terms(row.body(), vars), row.sense(), -row.body().constant(), "");
    }
    for (Form.Quadratic quadratic : form.quadratics()) {
      GRBQuadExpr left = new GRBQuadExpr(terms(quadratic.linear(), vars));
      for (Form.Product product : quadratic.products()) {
        left.addTerm(product.coefficient(), vars[product.first()], vars[product.second()]);
      }
      model.addQConstr(left, GRB.LESS_EQUAL, -quadratic.linear().constant(), "");
    }
    for (Form.Switched switched : form.indicators()) {
      Affine body = switched.row().body();
      model.addGenConstrIndicator(
          vars[switched.column()],
          switched.value(),
          terms(body, vars),
          switched.row().sense(),
          -body.constant(),
          "");
    }
    for (Form.Polyline line : form.polylines()) {
      model.addGenConstrPWL(
          vars[line.x()], vars[line.y()], line.xs().toArray(), line.ys().toArray(), "");
    }
    model.update();
    return vars;
  }

  private static char typeOf(Form.Column column) {
    if (!column.integer()) {
      return GRB.CONTINUOUS;
    }
    return column.lower() == 0 && column.upper() == 1 ? GRB.BINARY : GRB.INTEGER;
  }

  static GRBLinExpr terms(Affine sum, GRBVar[] vars) {
    GRBLinExpr terms = new GRBLinExpr();
    for (int k = 0; k < sum.size(); k++) {
      terms.addTerm(sum.coefficient(k), vars[sum.column(k)]);
    }
    return terms;
  }
}
