package org.ienr.solver.ortools;

import com.sun.jna.Callback;
import com.sun.jna.Library;
import com.sun.jna.Pointer;
import org.jspecify.annotations.Nullable;

/** The part of CBC's C API that is used here. Each name lacks its prefix {@code Cbc_}. */
interface CbcApi extends Library {
  /** The C++ function behind {@code Cbc_solve}, which unlike that takes a callback. */
  String MAIN = "_Z8CbcMain1iPPKcR8CbcModelPFiPS2_iER19CbcSolverUsefulData";

  /** Is told of each stage of a solve, with the C++ model at work. It returns 0 to go on. */
  interface Stages extends Callback {
    int BEFORE_TREE = 3;

    int invoke(Pointer model, int stage);
  }

  String getVersion();

  Pointer newModel();

  void deleteModel(Pointer model);

  void loadProblem(
      Pointer model,
      int columns,
      int rows,
      int[] columnStarts,
      int[] rowIndices,
      double[] values,
      double[] columnLower,
      double[] columnUpper,
      double[] cost,
      double[] rowLower,
      double[] rowUpper);

  void setInteger(Pointer model, int column);

  void setLogLevel(Pointer model, int level);

  void setMIPStartI(Pointer model, int count, int[] columns, double[] values);

  void setMaximumSeconds(Pointer model, double seconds);

  /** This one is {@link #MAIN}. */
  int run(int count, String[] arguments, Pointer model, Stages stages, Pointer settings);

  int isProvenOptimal(Pointer model);

  int isProvenInfeasible(Pointer model);

  int isContinuousUnbounded(Pointer model);

  int isNodeLimitReached(Pointer model);

  int isSecondsLimitReached(Pointer model);

  int isSolutionLimitReached(Pointer model);

  @Nullable Pointer bestSolution(Pointer model);

  double getBestPossibleObjValue(Pointer model);

  int getNodeCount(Pointer model);

  int getIterationCount(Pointer model);
}
