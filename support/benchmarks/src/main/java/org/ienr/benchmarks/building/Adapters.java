package org.ienr.benchmarks.building;

import com.google.ortools.linearsolver.MPSolver;
import java.lang.reflect.AccessibleObject;
import java.util.ArrayList;
import java.util.List;
import org.ienr.modeling.Model;
import org.ienr.modeling.cone.LinearEngine;
import org.ienr.modeling.cone.OuterApproximation;
import org.ienr.modeling.problem.Problem;
import org.ienr.modeling.solve.Observer;
import org.ienr.modeling.solve.SolveOptions;
import org.ienr.modeling.solve.Task;
import org.ienr.modeling.solve.Tuning;
import org.ienr.solver.ortools.HighsSolver;

/**
 * Takes a model along the path of a real solve, and stops where the solver would start to work. The
 * adapters have no public stop there, so their sessions are opened by reflection.
 */
final class Adapters {
  private static final String PACKAGE = "org.ienr.solver.ortools.";

  private Adapters() {}

  /** Returns a problem with implications and curves as rows, as HiGHS and SCIP get it. */
  static Problem lowered(Problem stated) {
    return new HighsSolver().lower(stated).problem();
  }

  static Built arrays(Model model) {
    Problem stated = model.toProblem();
    return new Built(lowered(stated), List.of(model, stated), () -> {});
  }

  static Built highs(Model model, boolean withCuts) {
    List<Object> kept = new ArrayList<>();
    Problem problem = firstLoaded(model, withCuts, kept);
    try {
      Object api =
          open(Class.forName(PACKAGE + "NativeLibraries").getDeclaredMethod("highs")).invoke(null);
      LinearEngine.Session session =
          session("HighsSession", api, problem, Tuning.none(), Observer.NONE);
      return new Built(session, kept, session::close);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("The HiGHS adapter has changed", e);
    }
  }

  static Built scip(Model model) {
    List<Object> kept = new ArrayList<>();
    Problem problem = firstLoaded(model, false, kept);
    try {
      MPSolver solver = MpSolverSink.scip();
      Class<?> backend = Class.forName(PACKAGE + "MpRun");
      open(backend.getDeclaredMethod("load", Problem.class, MPSolver.class))
          .invoke(null, problem, solver);
      return new Built(solver, kept, solver::delete);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("The SCIP adapter has changed", e);
    }
  }

  /** Returns the first problem that a solve gives its engine: lowered, reduced and scaled. */
  private static Problem firstLoaded(Model model, boolean withCuts, List<Object> kept) {
    Problem stated = model.toProblem();
    Problem lowered = lowered(stated);
    Problem problem =
        withCuts ? lowered : lowered.toBuilder().cones(List.of()).parabolas(List.of()).build();
    LinearEngine stopping =
        loaded -> {
          throw new Reached(loaded);
        };
    try {
      OuterApproximation.solve(stopping, Task.of(problem, SolveOptions.defaults().startClock()));
    } catch (Reached reached) {
      kept.addAll(List.of(model, stated, lowered, reached.problem));
      return reached.problem;
    }
    throw new IllegalArgumentException("The model '" + model + "' is settled without a solver");
  }

  private static LinearEngine.Session session(String type, Object... arguments)
      throws ReflectiveOperationException {
    for (var constructor : Class.forName(PACKAGE + type).getDeclaredConstructors()) {
      if (constructor.getParameterCount() == arguments.length) {
        return (LinearEngine.Session) open(constructor).newInstance(arguments);
      }
    }
    throw new NoSuchMethodException(type);
  }

  private static <T extends AccessibleObject> T open(T member) {
    member.setAccessible(true);
    return member;
  }

  private static final class Reached extends RuntimeException {
    private static final long serialVersionUID = 1;
    final transient Problem problem;

    Reached(Problem problem) {
      this.problem = problem;
    }
  }
}
