package org.ienr.solver.ortools;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ienr.modeling.problem.Problem;
import org.ienr.modeling.problem.Rows;
import org.ienr.modeling.solve.Effort;
import org.ienr.modeling.solve.KeptProgram;
import org.ienr.modeling.solve.Limits;
import org.ienr.modeling.solve.Observer;
import org.ienr.modeling.solve.PrimalDual;
import org.ienr.modeling.solve.Tuning;
import org.jspecify.annotations.Nullable;

/** Keeps a linear program in HiGHS, and tells it only how the next one differs. */
final class KeptHighs implements KeptProgram, Observer {
  private final HighsApi api;
  private final Tuning tuning;
  private @Nullable HighsSession session;
  private Problem loaded = Problem.builder().build();
  private Observer counter = Observer.NONE;

  KeptHighs(HighsApi api, Tuning tuning) {
    this.api = api;
    this.tuning = tuning;
  }

  @Override
  public Optional<PrimalDual> solve(Problem linear, Limits limits, Observer listening) {
    counter = listening;
    try {
      if (session != null && isExtendedBy(linear)) {
        update(session.model, linear);
      } else {
        close();
        session = new HighsSession(api, linear, tuning, this);
        expectChanges(session.model);
      }
    } catch (IllegalStateException refused) {
      // HiGHS does not take these numbers as they stand; a plain solve rescales them.
      close();
      return Optional.empty();
    }
    loaded = linear;
    // Only an optimum is of use, so no other claim needs a second run.
    return session.solveWithDuals(limits.withFocus(Limits.Focus.SOLUTIONS), linear.rows().size());
  }

  /** Prepares for many solves of a changing linear program, whose answers are checked strictly. */
  private static void expectChanges(HighsModel highs) {
    // HiGHS then chooses the primal method where the basis is still feasible, as after a column.
    highs.set("simplex_strategy", 0);
    highs.set("primal_feasibility_tolerance", 1e-9);
    highs.set("dual_feasibility_tolerance", 1e-9);
  }

  /** Returns whether each loaded row begins the same row of a problem, and new columns end it. */
  private boolean isExtendedBy(Problem next) {
    Rows old = loaded.rows();
    Rows rows = next.rows();
    if (next.columns() < loaded.columns() || rows.size() < old.size()) {
      return false;
    }
    for (int row = 0; row < old.size(); row++) {
      int k = rows.start(row);
      int end = rows.start(row + 1);
      for (int was = old.start(row); was < old.start(row + 1); was++, k++) {
        if (k == end
            || rows.column(k) != old.column(was)
            || rows.coefficient(k) != old.coefficient(was)) {
          return false;
        }
      }
      for (; k < end; k++) {
        if (rows.column(k) < loaded.columns()) {
          return false;
        }
      }
    }
    return true;
  }

  private void update(HighsModel highs, Problem next) {
    Rows old = loaded.rows();
    Rows rows = next.rows();
    for (int c = 0; c < loaded.columns(); c++) {
      if (next.lower(c) != loaded.lower(c) || next.upper(c) != loaded.upper(c)) {
        highs.setBounds(c, next.lower(c), next.upper(c));
      }
    }
    for (int row = 0; row < old.size(); row++) {
      if (rows.lower(row) != old.lower(row) || rows.upper(row) != old.upper(row)) {
        highs.setLimits(row, rows.lower(row), rows.upper(row));
      }
    }
    if (next.columns() > loaded.columns()) {
      highs.addColumns(newColumns(next));
    }
    if (rows.size() > old.size()) {
      highs.addRows(rows.slice(old.size(), rows.size()));
    }
    highs.setCosts(next.costs());
  }

  /** Returns the new columns' bounds and their entries in the loaded rows, transposed. */
  private Rows newColumns(Problem next) {
    Rows old = loaded.rows();
    Rows rows = next.rows();
    int first = loaded.columns();
    List<Rows.Builder> columns =
        IntStream.range(first, next.columns()).mapToObj(c -> Rows.builder()).toList();
    for (int row = 0; row < old.size(); row++) {
      int known = old.start(row + 1) - old.start(row);
      for (int k = rows.start(row) + known; k < rows.start(row + 1); k++) {
        columns.get(rows.column(k) - first).term(row, rows.coefficient(k));
      }
    }
    Rows.Builder all = Rows.builder();
    for (int c = first; c < next.columns(); c++) {
      Rows.Builder column = columns.get(c - first);
      column.endRow(next.lower(c), next.upper(c));
      all.addAll(column.build(), row -> true);
    }
    return all.build();
  }

  @Override
  public void effort(Effort run) {
    counter.effort(run);
  }

  @Override
  public void close() {
    if (session != null) {
      session.close();
      session = null;
    }
  }
}
