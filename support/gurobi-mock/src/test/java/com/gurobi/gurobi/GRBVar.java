package com.gurobi.gurobi;

/** A column of a model. */
public class GRBVar {
  final int column;

  GRBVar(int column) {
    this.column = column;
  }
}
