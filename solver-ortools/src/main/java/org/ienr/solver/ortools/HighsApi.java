package org.ienr.solver.ortools;

import com.google.common.collect.ImmutableMap;
import com.sun.jna.Callback;
import com.sun.jna.Library;
import com.sun.jna.Pointer;
import org.ienr.modeling.solve.Reason;
import org.jspecify.annotations.Nullable;

/** The part of HiGHS's C API that is used here. Each name lacks its prefix {@code Highs_}. */
interface HighsApi extends Library {
  int ERROR = -1;
  int ROW_WISE = 2;
  int MINIMIZE = 1;
  int FEASIBLE_SOLUTION = 2;

  int OPTIMAL = 7;
  int INFEASIBLE = 8;
  int UNBOUNDED_OR_INFEASIBLE = 9;
  int UNBOUNDED = 10;

  /** The statuses of a run that was stopped; what it found still holds. */
  ImmutableMap<Integer, Reason> STOPPED =
      ImmutableMap.of(
          12,
          Reason.WORK_LIMIT,
          13,
          Reason.TIME_LIMIT,
          14,
          Reason.WORK_LIMIT,
          16,
          Reason.WORK_LIMIT,
          17,
          Reason.CANCELLED);

  int ON_LOG = 0;
  int ON_SIMPLEX_INTERRUPT = 1;
  int ON_IPM_INTERRUPT = 2;
  int ON_IMPROVING_SOLUTION = 4;
  int ON_MIP_INTERRUPT = 6;

  /** The first int of {@code reply} asks HiGHS to stop. */
  interface Listener extends Callback {
    void invoke(int event, Pointer message, Pointer data, Pointer reply, Pointer user);
  }

  Pointer create();

  void destroy(Pointer highs);

  int passMip(
      Pointer highs,
      int columns,
      int rows,
      int entries,
      int format,
      int sense,
      double offset,
      double[] cost,
      double[] columnLower,
      double[] columnUpper,
      double[] rowLower,
      double[] rowUpper,
      int[] starts,
      int[] indices,
      double[] values,
      int[] integrality);

  int addRows(
      Pointer highs,
      int rows,
      double[] lower,
      double[] upper,
      int entries,
      int[] starts,
      int[] indices,
      double[] values);

  int addCols(
      Pointer highs,
      int columns,
      double[] cost,
      double[] lower,
      double[] upper,
      int entries,
      int[] starts,
      int[] indices,
      double[] values);

  int changeColBounds(Pointer highs, int column, double lower, double upper);

  int changeRowBounds(Pointer highs, int row, double lower, double upper);

  int changeColsCostByRange(Pointer highs, int first, int last, double[] cost);

  int setSolution(
      Pointer highs,
      double[] columns,
      double @Nullable [] rows,
      double @Nullable [] columnDuals,
      double @Nullable [] rowDuals);

  int getOptionType(Pointer highs, String option, int[] type);

  int setBoolOptionValue(Pointer highs, String option, int value);

  int setIntOptionValue(Pointer highs, String option, int value);

  int setDoubleOptionValue(Pointer highs, String option, double value);

  int setStringOptionValue(Pointer highs, String option, String value);

  int setCallback(Pointer highs, Listener listener, @Nullable Pointer user);

  int startCallback(Pointer highs, int event);

  int stopCallback(Pointer highs, int event);

  Pointer getCallbackDataOutItem(Pointer data, String item);

  int run(Pointer highs);

  int clearSolver(Pointer highs);

  double getRunTime(Pointer highs);

  int getModelStatus(Pointer highs);

  int getIntInfoValue(Pointer highs, String item, int[] value);

  int getInt64InfoValue(Pointer highs, String item, long[] value);

  int getDoubleInfoValue(Pointer highs, String item, double[] value);

  int getSolution(
      Pointer highs,
      double[] columns,
      double @Nullable [] columnDuals,
      double @Nullable [] rows,
      double @Nullable [] rowDuals);
}
