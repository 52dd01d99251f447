package org.ienr.solver.ortools;

import static com.google.common.base.Preconditions.checkState;

import com.sun.jna.Library;
import com.sun.jna.Pointer;
import com.sun.jna.ptr.PointerByReference;
import org.jspecify.annotations.Nullable;

/** The part of SCIP's C API that is used here. Each name lacks its prefix {@code SCIP}. */
interface ScipApi extends Library {
  int OKAY = 1;
  double INFINITY = 1e20;

  int INTEGER = 1;
  int CONTINUOUS = 3;

  int OPTIMAL = 1;
  int INFEASIBLE = 2;
  int UNBOUNDED = 3;
  int INFEASIBLE_OR_UNBOUNDED = 4;
  int GAP_LIMIT = 25;

  int PRESOLVING_STAGE = 5;

  int create(PointerByReference scip);

  int includeDefaultPlugins(Pointer scip);

  int free(PointerByReference scip);

  @Nullable Pointer getParam(Pointer scip, String name);

  int paramGetType(Pointer parameter);

  int setBoolParam(Pointer scip, String name, int value);

  int setIntParam(Pointer scip, String name, int value);

  int setLongintParam(Pointer scip, String name, long value);

  int setRealParam(Pointer scip, String name, double value);

  int setCharParam(Pointer scip, String name, byte value);

  int setStringParam(Pointer scip, String name, String value);

  int createProbBasic(Pointer scip, String name);

  int freeProb(Pointer scip);

  int addOrigObjoffset(Pointer scip, double offset);

  int createVarBasic(
      Pointer scip,
      PointerByReference variable,
      String name,
      double lower,
      double upper,
      double cost,
      int type);

  int addVar(Pointer scip, Pointer variable);

  int releaseVar(Pointer scip, PointerByReference variable);

  int createConsBasicLinear(
      Pointer scip,
      PointerByReference constraint,
      String name,
      int terms,
      Pointer[] variables,
      double[] coefficients,
      double lower,
      double upper);

  int createConsBasicQuadraticNonlinear(
      Pointer scip,
      PointerByReference constraint,
      String name,
      int terms,
      Pointer[] variables,
      double[] coefficients,
      int products,
      Pointer[] firstFactors,
      Pointer[] secondFactors,
      double[] productCoefficients,
      double lower,
      double upper);

  int addCons(Pointer scip, Pointer constraint);

  int releaseCons(Pointer scip, PointerByReference constraint);

  int createOrigSol(Pointer scip, PointerByReference solution, @Nullable Pointer heuristic);

  int setSolVals(Pointer scip, Pointer solution, int count, Pointer[] variables, double[] values);

  int addSolFree(Pointer scip, PointerByReference solution, int[] stored);

  int solve(Pointer scip);

  int interruptSolve(Pointer scip);

  int getStage(Pointer scip);

  int getStatus(Pointer scip);

  @Nullable Pointer getBestSol(Pointer scip);

  int getSolVals(Pointer scip, Pointer solution, int count, Pointer[] variables, double[] values);

  double getDualbound(Pointer scip);

  long getNTotalNodes(Pointer scip);

  long getNLPIterations(Pointer scip);

  static void check(int code, String what) {
    checkState(code == OKAY, "SCIP refused %s", what);
  }
}
