package org.ienr.modeling.diagnose;

import static com.google.common.base.Preconditions.checkState;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import org.ienr.modeling.Model;
import org.ienr.modeling.problem.Problem;
import org.ienr.modeling.solve.Incumbent;
import org.ienr.modeling.solve.KeptProgram;
import org.ienr.modeling.solve.Limits;
import org.ienr.modeling.solve.Observer;
import org.ienr.modeling.solve.PrimalDual;
import org.ienr.modeling.solve.Solution;
import org.ienr.modeling.solve.SolveOptions;
import org.ienr.modeling.solve.Solver;
import org.ienr.modeling.solve.Status;
import org.ienr.modeling.solve.Workers;
import org.jspecify.annotations.Nullable;

/**
 * Solves one model again and again as it changes. Change the model itself, in any way. A linear
 * program that has only gained variables and rows, or changed its bounds and costs, is solved from
 * the last basis if the solver keeps one. Anything else, and any answer in doubt, gets a plain
 * solve. One thread uses a session at a time.
 */
public final class Session implements AutoCloseable {
  /** A program this small cannot overstay a limit for long, and a thread would double its time. */
  private static final int FEW_ENTRIES = 50_000;

  private final Model model;
  private final Solver solver;
  private @Nullable KeptProgram kept;
  private boolean closed;

  private Session(Model model, Solver solver) {
    this.model = model;
    this.solver = solver;
  }

  /** Opens a session, which has the solver's parameters and log. */
  public static Session open(Model model, Solver solver) {
    solver.requireAvailable();
    return new Session(model, solver);
  }

  /** Solves the model as it now stands, with no time limit. */
  public Duals solve() {
    return solve(SolveOptions.defaults());
  }

  /** Solves the model as it now stands. Only the optimum of a linear program has prices. */
  public Duals solve(SolveOptions options) {
    checkState(!closed, "The session on '%s' is closed; open another", model);
    Limits limits = options.startClock();
    Problem stated = options.restrict(model, model.toProblem());
    if (!isLinear(stated) || !solver.takesContinuous()) {
      return new Duals(solvePlainly(options, limits), Optional.empty());
    }
    Pricing pricing = new Pricing(model, solver, limits, stated);
    Incumbent best = options.track(model, stated);
    Optional<Certificate> proof =
        (pricing.isWorthAsking()
                ? resume(pricing.linear, limits, best)
                : Optional.<PrimalDual>empty())
            .flatMap(claim -> StrictProof.of(pricing.linear, claim))
            .filter(found -> stated.accepts(found.point, Problem.TOLERANCE));
    if (proof.isPresent()) {
      best.solution(proof.get().point);
      best.bound(stated.objectiveAt(proof.get().point));
      return pricing.priced(best.conclude(model, limits), proof.get());
    }
    Solution plain = solvePlainly(options, limits);
    return plain.status() == Status.OPTIMAL
        ? pricing.at(plain)
        : new Duals(plain, Optional.empty());
  }

  private static boolean isLinear(Problem problem) {
    return problem.cones().isEmpty()
        && problem.parabolas().isEmpty()
        && problem.indicators().isEmpty()
        && problem.curves().isEmpty()
        && problem.integerColumns().allMatch(c -> problem.lower(c) >= problem.upper(c));
  }

  private Optional<PrimalDual> resume(Problem linear, Limits limits, Observer counter) {
    if (kept != null && linear.rows().entries() <= FEW_ENTRIES) {
      return kept.solve(linear, limits.until(Thread.currentThread()::isInterrupted), counter);
    }
    KeptProgram program = kept == null ? solver.keep() : kept;
    kept = null;
    AtomicReference<PrimalDual> answer = new AtomicReference<>();
    // A solve that overstays its limit still uses the program, so the last to leave owns it.
    AtomicBoolean oneHasLeft = new AtomicBoolean();
    try {
      Workers.run(
          limits,
          List.of(
              shared -> {
                try {
                  program.solve(linear, shared, counter).ifPresent(answer::set);
                } finally {
                  if (oneHasLeft.getAndSet(true)) {
                    program.close();
                  }
                }
              }));
    } finally {
      kept = oneHasLeft.getAndSet(true) ? program : null;
    }
    return Optional.ofNullable(answer.get());
  }

  private Solution solvePlainly(SolveOptions options, Limits limits) {
    double seconds = limits.secondsLeft();
    return solver.solve(
        model,
        Double.isFinite(seconds)
            ? options.withTimeLimit(Duration.ofNanos((long) (seconds * 1e9)))
            : options);
  }

  /** Frees the solver's memory. The model and all answers stay usable. */
  @Override
  public void close() {
    closed = true;
    if (kept != null) {
      kept.close();
      kept = null;
    }
  }
}
