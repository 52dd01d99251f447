package com.gurobi.gurobi;

import org.ienr.modeling.problem.Affine;

/** A sum of columns. */
public class GRBLinExpr {
  Affine sum = Affine.of(0);

  public void addTerm(double coefficient, GRBVar variable) {
    sum = sum.plus(coefficient, Affine.ofColumn(variable.column));
  }
}
