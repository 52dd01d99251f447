package org.ienr.modeling.solve;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.ienr.modeling.Model;
import org.ienr.modeling.lower.IncrementalCurves;
import org.ienr.modeling.lower.Lowered;
import org.ienr.modeling.lower.internal.Implications;
import org.ienr.modeling.problem.Problem;

/**
 * A solver adapter. It is immutable, so that several threads may solve at once, and it frees its
 * native memory before {@link #solve(Task)} returns. Adapters are found by {@link
 * java.util.ServiceLoader}.
 */
public interface Solver {
  /** Returns the adapter's name, in lower case. */
  String name();

  /** Returns what the adapter takes and does. */
  Set<Capability> capabilities();

  /**
   * Returns whether the solver takes integer variables. One that does not throws an {@link
   * UnsupportedModelException} for any that is not fixed.
   */
  default boolean takesIntegers() {
    return true;
  }

  /**
   * Returns whether the solver takes continuous variables. One that does not throws an {@link
   * UnsupportedModelException} for any that is not fixed, and never rounds it.
   */
  default boolean takesContinuous() {
    return true;
  }

  /**
   * Returns normally if the solver can run here.
   *
   * @throws SolverUnavailableException if a licence or native library is missing
   */
  void requireAvailable();

  /** Returns whether one solve can use several threads. A search then gives its prover more. */
  default boolean usesThreads() {
    return false;
  }

  /**
   * Returns whether the solves of several threads take turns. A search then uses one thread, since
   * its proof would keep all other work waiting.
   */
  default boolean takesTurns() {
    return false;
  }

  /**
   * Gives back what the adapter keeps between solves, such as licence seats. Running solves go on,
   * and later ones take what they need again.
   */
  default void release() {}

  /**
   * Returns this solver with its own parameters and a log, in place of any that it had. They apply
   * to every solve that it makes, those of a search or a planner too. An adapter that implements
   * this checks every parameter here, and sets them after its own choices.
   *
   * @throws IllegalArgumentException naming a parameter that is unknown or has a bad value
   */
  default Solver tuned(Tuning tuning) {
    if (!tuning.parameters().isEmpty()) {
      throw tuning.parameters().get(0).unknownTo(name());
    }
    checkArgument(tuning.log().isEmpty(), "The solver '%s' gives no log; ask for none", name());
    return this;
  }

  /**
   * Solves a problem that holds only what {@link #capabilities()} lists. Adapters implement this.
   */
  Result solve(Task task);

  /**
   * Minimises a problem that has only continuous columns and linear rows, and gives its duals too.
   * An adapter implements this if its solver reports them. The answer is empty if it does not, or
   * found no optimum; {@code Duals} then solves the dual program with {@link #solve(Task)}.
   */
  default Optional<PrimalDual> solveWithDuals(Problem linear, Limits limits) {
    return Optional.empty();
  }

  /**
   * Returns a place to solve one linear program after another, for a {@code Session}. An adapter
   * implements this if it can go on from the last basis; otherwise each program is loaded anew.
   */
  default KeptProgram keep() {
    return (linear, limits, counter) -> solveWithDuals(linear, limits);
  }

  /** Solves a model to the default gap, with no time limit. */
  default Solution solve(Model model) {
    return solve(model, SolveOptions.defaults());
  }

  /** Hands a whole model to the solver. */
  default Solution solve(Model model, SolveOptions options) {
    Limits limits = options.startClock();
    requireAvailable();
    Problem stated = model.toProblem();
    Lowered lowered = lower(stated);
    Problem problem = options.restrict(model, lowered.problem());
    Optional<double[]> start = options.start().map(values -> lowered.extend(values.toArray(model)));
    Incumbent best = options.track(model, problem);
    // A restated constraint has a tolerance of its own, so the model as stated has the last word.
    Gate gate = new Gate(stated, best);
    start.ifPresent(values -> gate.start(problem, values));
    try {
      Workers.run(
          limits, List.of(shared -> gate.accept(solve(new Task(problem, start, shared, gate)))));
    } finally {
      best.close();
    }
    return best.conclude(model, limits);
  }

  /** Restates what this adapter cannot take; fails on what cannot be restated. */
  default Lowered lower(Problem problem) {
    Set<Capability> can = capabilities();
    if ((!problem.cones().isEmpty() && !can.contains(Capability.CONES))
        || (!problem.parabolas().isEmpty() && !can.contains(Capability.PARABOLAS))) {
      throw new UnsupportedModelException(
          "The solver '" + name() + "' cannot take this model's cones or squares; choose another");
    }
    Problem linked = can.contains(Capability.INDICATORS) ? problem : Implications.lowerAll(problem);
    return can.contains(Capability.CURVES)
        ? Lowered.unchanged(linked)
        : IncrementalCurves.lower(linked);
  }

  /**
   * Returns the adapters on the class path, whether or not they can run, less any that fails to
   * load.
   */
  static ImmutableList<Solver> installed() {
    return Adapters.load().solvers();
  }

  /**
   * Returns the adapter of a name, such as {@code highs}, {@code scip} or {@code gurobi}.
   *
   * @throws SolverUnavailableException if it is not on the class path or cannot run
   */
  static Solver named(String name) {
    return Adapters.load().named(name);
  }
}
