package org.ienr.solver.ortools;

import static com.google.common.base.Preconditions.checkState;

import com.google.common.util.concurrent.Uninterruptibles;
import com.sun.jna.Pointer;
import java.util.Optional;
import org.ienr.modeling.problem.Problem;
import org.ienr.modeling.problem.Rows;

/**
 * A problem loaded in HiGHS, with its options and edits. It goes through the C API, because
 * OR-Tools' wrapper loses the best solution at a time limit and has no callbacks.
 */
final class HighsModel implements AutoCloseable {
  /** Whether this thread is inside a run, as it is when a callback solves another problem. */
  private static final ThreadLocal<Boolean> RUNNING = ThreadLocal.withInitial(() -> false);

  final Pointer highs;
  private final HighsApi api;
  private int columns;

  HighsModel(HighsApi api, Problem problem) {
    this.api = api;
    columns = problem.columns();
    highs = api.create();
    boolean loaded = false;
    try {
      set("output_flag", false);
      set("threads", 1);
      set("mip_feasibility_tolerance", Problem.TOLERANCE / 2);
      Rows.Compressed rows = problem.rows().compressed();
      int[] integrality = new int[columns];
      problem.integerColumns().forEach(column -> integrality[column] = 1);
      check(
          api.passMip(
              highs,
              columns,
              problem.rows().size(),
              problem.rows().entries(),
              HighsApi.ROW_WISE,
              HighsApi.MINIMIZE,
              problem.offset(),
              problem.costs(),
              problem.lowerBounds(),
              problem.upperBounds(),
              rows.lower,
              rows.upper,
              rows.starts,
              rows.columns,
              rows.coefficients,
              integrality),
          "the model; keep its coefficients below 1e15");
      loaded = true;
    } finally {
      if (!loaded) {
        close();
      }
    }
  }

  int columns() {
    return columns;
  }

  void addRows(Rows added) {
    Rows.Compressed rows = added.compressed();
    check(
        api.addRows(
            highs,
            added.size(),
            rows.lower,
            rows.upper,
            added.entries(),
            rows.starts,
            rows.columns,
            rows.coefficients),
        "a cut");
  }

  /** Appends columns that cost nothing, each given as a row of the transposed matrix. */
  void addColumns(Rows transposed) {
    Rows.Compressed added = transposed.compressed();
    check(
        api.addCols(
            highs,
            transposed.size(),
            new double[transposed.size()],
            added.lower,
            added.upper,
            transposed.entries(),
            added.starts,
            added.columns,
            added.coefficients),
        "a column");
    columns += transposed.size();
  }

  void setBounds(int column, double lower, double upper) {
    check(api.changeColBounds(highs, column, lower, upper), "a bound");
  }

  void setLimits(int row, double lower, double upper) {
    check(api.changeRowBounds(highs, row, lower, upper), "a row's limit");
  }

  void setCosts(double[] costs) {
    check(api.changeColsCostByRange(highs, 0, columns - 1, costs), "the costs");
  }

  /** Runs HiGHS, and returns its status. */
  int run() {
    boolean nested = RUNNING.get();
    RUNNING.set(true);
    try {
      return NativeOutput.sentTo(Optional.empty(), () -> api.run(highs));
    } finally {
      RUNNING.set(nested);
    }
  }

  @Override
  public void close() {
    destroy(api, highs);
  }

  static void destroy(HighsApi api, Pointer highs) {
    if (RUNNING.get()) {
      // Destroying also frees the calling thread's scheduler, which the outer run still uses.
      Thread other = new Thread(() -> api.destroy(highs), "ienr-highs-destroyer");
      other.start();
      Uninterruptibles.joinUninterruptibly(other);
    } else {
      api.destroy(highs);
    }
  }

  // Numbers go as numbers: HiGHS would parse their text by the locale, and read 5.0E-7 as 5.
  void set(String option, double value) {
    check(api.setDoubleOptionValue(highs, option, value), option);
  }

  void set(String option, int value) {
    check(api.setIntOptionValue(highs, option, value), option);
  }

  void set(String option, boolean value) {
    check(api.setBoolOptionValue(highs, option, value ? 1 : 0), option);
  }

  void set(String option, String value) {
    check(api.setStringOptionValue(highs, option, value), option);
  }

  static void check(int status, String what) {
    checkState(status != HighsApi.ERROR, "HiGHS refused %s", what);
  }
}
