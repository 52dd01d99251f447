package org.ienr.solver.gurobi;

import com.gurobi.gurobi.GRB;
import com.gurobi.gurobi.GRBEnv;
import com.gurobi.gurobi.GRBException;

/** Makes and frees Gurobi's environments. */
final class Environments {
  private Environments() {}

  /** Returns a silent environment that is not started, and so needs no licence. */
  static GRBEnv empty() throws GRBException {
    GRBEnv env;
    try {
      env = new GRBEnv(true);
    } catch (LinkageError e) {
      throw Errors.notLoaded(e);
    }
    try {
      env.set(GRB.IntParam.OutputFlag, 0);
    } catch (GRBException e) {
      env.dispose();
      throw e;
    }
    return env;
  }

  /** Returns a silent environment that holds a seat of the licence. */
  static GRBEnv started() throws GRBException {
    GRBEnv env = empty();
    try {
      env.start();
    } catch (GRBException e) {
      env.dispose();
      throw e;
    }
    return env;
  }

  static void dispose(GRBEnv env) {
    try {
      env.dispose();
    } catch (GRBException e) {
      throw Errors.failure(e);
    }
  }
}
