package com.gurobi.gurobi;

import java.util.ArrayList;
import java.util.List;
import org.ienr.modeling.problem.Affine;

/** A sum of columns and of their products. */
public class GRBQuadExpr {
  record Product(double coefficient, int first, int second) {}

  final Affine linear;
  final List<Product> products = new ArrayList<>();

  public GRBQuadExpr(GRBLinExpr linear) {
    this.linear = linear.sum;
  }

  public void addTerm(double coefficient, GRBVar first, GRBVar second) {
    products.add(new Product(coefficient, first.column, second.column));
  }
}
