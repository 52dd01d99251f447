package com.gurobi.gurobi;

import java.util.Arrays;

/** Gives each piece of news only where Gurobi does. */
public abstract class GRBCallback {
  protected int where;
  volatile boolean aborted;
  private Object news = "";

  /** Where lazy constraints go, if the model's parameter allows them. */
  Content lazy;

  protected abstract void callback();

  synchronized void call(int place, Object given) {
    where = place;
    news = given;
    callback();
  }

  protected double[] getSolution(GRBVar[] vars) throws GRBException {
    double[] point = (double[]) news(where == GRB.Callback.MIPSOL);
    return Arrays.stream(vars).mapToDouble(variable -> point[variable.column]).toArray();
  }

  protected double getDoubleInfo(int what) throws GRBException {
    return (Double) news(where == GRB.Callback.MIP && what == GRB.Callback.MIP_OBJBND);
  }

  protected String getStringInfo(int what) throws GRBException {
    return (String) news(where == GRB.Callback.MESSAGE && what == GRB.Callback.MSG_STRING);
  }

  protected void addLazy(GRBLinExpr left, char sense, double right) throws GRBException {
    news(where == GRB.Callback.MIPSOL && lazy != null);
    lazy.addRow(left.sum.plus(-right), sense);
  }

  protected void abort() {
    aborted = true;
  }

  private Object news(boolean available) throws GRBException {
    if (!available) {
      throw new GRBException("Not available in this callback", GRB.Error.CALLBACK);
    }
    return news;
  }
}
