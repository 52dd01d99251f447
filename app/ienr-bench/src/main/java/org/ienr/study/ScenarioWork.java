package org.ienr.study;

import com.google.common.base.Stopwatch;
import com.google.common.base.Throwables;
import java.io.IOException;
import java.io.Serializable;
import java.time.Duration;
import java.util.Optional;
import org.ienr.cases.Case;
import org.ienr.cases.InvalidCaseException;
import org.ienr.io.CaseFiles;
import org.ienr.io.PlanFiles;
import org.ienr.jobs.Isolation;
import org.ienr.jobs.Work;
import org.ienr.modeling.solve.Solver;
import org.ienr.modeling.solve.SolverUnavailableException;
import org.ienr.modeling.solve.UnsupportedModelException;
import org.ienr.plan.Outcome;
import org.ienr.planner.Planner;
import org.ienr.restoration.UnsupportedCaseException;
import org.ienr.variant.Variant;

/** Solves one scenario, wherever it is run. It needs no file but its own temporary ones. */
record ScenarioWork(Settings settings) implements Work<ScenarioWork.Task, ScenarioWork.Reply> {
  private static final Duration GRACE = Duration.ofSeconds(30);

  /**
   * A scenario to solve.
   *
   * @param json its case
   * @param isolated whether it gets a process of its own
   */
  record Task(int number, String json, boolean isolated) implements Serializable {}

  /**
   * What it gave.
   *
   * @param plan the text of the plan file; empty if there is no plan
   * @param unavailable why the solver cannot run, which is no fault of the scenario's; or empty
   */
  record Reply(Row row, String plan, String unavailable) implements Serializable {
    static Reply failed(String reason, double seconds) {
      return new Reply(Row.failed(reason, seconds), "", "");
    }
  }

  @Override
  public Reply perform(Task task, boolean retry) throws IOException, InterruptedException {
    if (task.isolated() || retry) {
      return Isolation.perform(
          this,
          new Task(task.number(), task.json(), false),
          Reply.class,
          settings.timeLimit().plus(GRACE),
          exit -> Reply.failed(exit.reason(), exit.seconds()));
    }
    Stopwatch clock = Stopwatch.createStarted();
    Case input = CaseFiles.fromJson(task.json());
    Outcome outcome;
    try {
      variant().ifPresent(each -> each.validate(input));
      outcome = planner().plan(input, settings.planOptions());
    } catch (SolverUnavailableException e) {
      return new Reply(Row.failed("", 0), "", String.valueOf(e.getMessage()));
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError | AssertionError e) {
      return Reply.failed(reason(e), clock.elapsed().toMillis() / 1e3);
    }
    if (Thread.interrupted()) {
      // The planner has returned its best so far, which must not pass for a result.
      throw new InterruptedException();
    }
    return new Reply(
        Row.of(input, outcome), outcome.plan().isPresent() ? PlanFiles.toJson(outcome) : "", "");
  }

  /** A solver that can plan no case ends the study; one that refuses some fails only their rows. */
  private Planner planner() {
    try {
      return Planner.on(Solver.named(settings.solver()));
    } catch (UnsupportedModelException e) {
      throw new SolverUnavailableException(String.valueOf(e.getMessage()), e);
    }
  }

  /** A variant that is missing on this machine ends the study too. */
  private Optional<Variant> variant() {
    try {
      return settings.foundVariant();
    } catch (IllegalArgumentException e) {
      throw new SolverUnavailableException(e.getMessage() + ".", e);
    }
  }

  private static String reason(Throwable failure) {
    if (failure instanceof InvalidCaseException invalid) {
      return "The variant's data does not fit the case: " + invalid.faults().get(0);
    }
    if (failure instanceof OutOfMemoryError) {
      return "Out of memory. Give Java more, or solve fewer scenarios at a time.";
    }
    return failure instanceof UnsupportedCaseException
        ? String.valueOf(failure.getMessage())
        : "The solve failed: " + Throwables.getRootCause(failure);
  }
}
