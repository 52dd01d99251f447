package org.ienr.solver.gurobi;

import com.google.common.base.Throwables;
import com.gurobi.gurobi.GRB;
import com.gurobi.gurobi.GRBCallback;
import com.gurobi.gurobi.GRBException;
import com.gurobi.gurobi.GRBVar;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.ienr.modeling.problem.Rows;
import org.ienr.modeling.solve.Task;
import org.jspecify.annotations.Nullable;

/** Passes on a running solve's points, bounds and log, and stops it when its limits are over. */
final class GurobiEvents extends GRBCallback {
  private final GRBVar[] vars;
  private final double scale;
  private final Task task;
  private final Optional<Consumer<String>> log;
  private String unfinishedLine = "";
  private volatile @Nullable Throwable failure;

  GurobiEvents(GRBVar[] vars, double scale, Task task, Optional<Consumer<String>> log) {
    this.vars = vars;
    this.scale = scale;
    this.task = task;
    this.log = log;
  }

  @Override
  protected void callback() {
    try {
      if (where == GRB.Callback.MIPSOL) {
        judge(getSolution(vars));
      } else if (where == GRB.Callback.MIP) {
        ifFinite(getDoubleInfo(GRB.Callback.MIP_OBJBND))
            .ifPresent(bound -> task.observer().bound(bound / scale));
      } else if (where == GRB.Callback.MESSAGE && log.isPresent()) {
        String text = unfinishedLine + getStringInfo(GRB.Callback.MSG_STRING);
        int end = text.lastIndexOf('\n') + 1;
        unfinishedLine = text.substring(end);
        text.substring(0, end).lines().forEach(log.get());
      }
      if (task.limits().isOver()) {
        abort();
      }
    } catch (GRBException | RuntimeException | Error e) {
      // It cannot cross native frames, so it is thrown once Gurobi has stopped.
      failure = e;
      abort();
    }
  }

  private void judge(double[] candidate) throws GRBException {
    Optional<Rows> cuts =
        task.observer().lazyRows().map(lazy -> lazy.apply(candidate)).filter(r -> r.size() > 0);
    if (cuts.isEmpty()) {
      task.observer().solution(candidate);
      return;
    }
    for (Form.Row side : Translation.sides(cuts.get())) {
      addLazy(ModelLoader.terms(side.body(), vars), side.sense(), -side.body().constant());
    }
  }

  /** Throws what a callback could not, or else passes on the end of the log. */
  void finish() throws GRBException {
    Throwable thrown = failure;
    if (thrown != null) {
      Throwables.throwIfUnchecked(thrown);
      throw (GRBException) thrown;
    }
    log.ifPresent(receiver -> unfinishedLine.lines().forEach(receiver));
  }

  /** Gurobi writes infinity as a large number. */
  static OptionalDouble ifFinite(double value) {
    return Math.abs(value) < GRB.INFINITY ? OptionalDouble.of(value) : OptionalDouble.empty();
  }
}
