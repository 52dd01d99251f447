package org.ienr.modeling.solve;

import com.google.common.base.Throwables;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import java.util.Iterator;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;

/** The adapters on the class path, and the errors of those that would not load. */
record Adapters(ImmutableList<Solver> solvers, ImmutableList<Throwable> failures) {
  /** The loader does not promise to get past an error. */
  private static final int MOST_FAILURES = 100;

  static Adapters load() {
    ImmutableList.Builder<Solver> solvers = ImmutableList.builder();
    ImmutableList.Builder<Throwable> failures = ImmutableList.builder();
    Iterator<Solver> found = ServiceLoader.load(Solver.class).iterator();
    for (int failed = 0; failed < MOST_FAILURES; ) {
      try {
        if (!found.hasNext()) {
          break;
        }
        Solver solver = found.next();
        if (!solver.name().isEmpty()) {
          solvers.add(solver);
        }
      } catch (ServiceConfigurationError | LinkageError | RuntimeException e) {
        failures.add(e);
        failed++;
      }
    }
    return new Adapters(solvers.build(), failures.build());
  }

  Solver named(String name) {
    for (Solver solver : solvers) {
      if (solver.name().equalsIgnoreCase(name)) {
        try {
          solver.requireAvailable();
        } catch (LinkageError e) {
          throw new SolverUnavailableException(
              String.format(
                  "The solver '%s' did not load (%s): put the jars and native libraries that its adapter needs on the class path.",
                  name, Throwables.getRootCause(e)),
              e);
        }
        return solver;
      }
    }
    String remedy =
        String.format(
            "No solver named '%s' is installed: choose from %s, or add its adapter to the class path as docs/solvers.md says.",
            name, Lists.transform(solvers, Solver::name));
    if (failures.isEmpty()) {
      throw new SolverUnavailableException(remedy, null);
    }
    throw new SolverUnavailableException(
        remedy
            + " An adapter there did not load, and may lack a jar: "
            + Throwables.getRootCause(failures.get(0)),
        failures.get(0));
  }
}
