package org.ienr.solver.ortools.differential;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.ienr.modeling.solve.Reason;
import org.ienr.modeling.solve.Solution;
import org.ienr.modeling.solve.SolveOptions;
import org.ienr.modeling.solve.Solver;

/**
 * Solves seeded programs, plain and restated, and collects the answers that are false or absent.
 */
final class Tally {
  private static final ImmutableList<Kind> KINDS = ImmutableList.copyOf(Kind.values());
  private static final SolveOptions OPTIONS =
      SolveOptions.defaults().withGap(1e-5).withWorkLimit(10_000);

  /** In the program's own units, where the data are small whole numbers. */
  private static final double OBJECTIVE_TOLERANCE = 3e-5;

  private static final double POINT_TOLERANCE = 1e-4;

  final List<String> wrong = new ArrayList<>();
  final List<String> withheld = new ArrayList<>();
  int solves;

  /** Returns whether a solver takes the variables of a seed's program. */
  static boolean suits(Solver solver, int seed) {
    if (solver.takesIntegers() && solver.takesContinuous()) {
      return true;
    }
    return KINDS.get(seed % KINDS.size()).draw(new SplittableRandom(seed)).columns.stream()
        .filter(column -> column.lower() < column.upper())
        .allMatch(column -> column.whole() ? solver.takesIntegers() : solver.takesContinuous());
  }

  void add(Solver solver, int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Kind kind = KINDS.get(seed % KINDS.size());
    Program program = kind.draw(random);
    for (int decades : new int[] {0, 6}) {
      Restatement stated = new Restatement(program, random, decades);
      Solution solution = solver.solve(stated.model, OPTIONS);
      String answer =
          "%s, seed %s, %s decades: %s, for %s"
              .formatted(kind, seed, decades, solution, program.optimum * stated.worth);
      solves++;
      if (!isTrue(program, stated, solution)) {
        wrong.add(answer);
      } else if (solution.reason() != Reason.PROVEN) {
        withheld.add(answer);
      }
    }
  }

  private static boolean isTrue(Program program, Restatement stated, Solution solution) {
    double optimum = program.optimum;
    double slack =
        Double.isFinite(optimum) ? OBJECTIVE_TOLERANCE * Math.max(1, Math.abs(optimum)) : 0;
    if (solution.bound().stream().anyMatch(bound -> bound / stated.worth > optimum + slack)
        || (solution.hasPoint()
            && (solution.objective() / stated.worth < optimum - slack
                || program.miss(stated.point(solution)) > POINT_TOLERANCE))) {
      return false;
    }
    return switch (solution.status()) {
      case OPTIMAL -> solution.objective() / stated.worth <= optimum + slack;
      case INFEASIBLE -> optimum == Program.NONE;
      case UNBOUNDED -> optimum == -Program.NONE;
      case FEASIBLE, NO_SOLUTION -> solution.reason() != Reason.UNKNOWN;
    };
  }
}
