package org.ienr.bench;

import com.google.common.collect.ImmutableList;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.ienr.bench.Journal.Entry;
import org.ienr.bench.RunResult.Improvement;
import org.ienr.jobs.JobExit;
import org.ienr.modeling.problem.Problem;
import org.ienr.modeling.solve.Effort;
import org.ienr.modeling.solve.Reason;
import org.ienr.modeling.solve.Result;
import org.ienr.modeling.solve.Status;

/** Turns the journal of one run into its result, and believes no solution without checking it. */
final class Referee {
  private final Trial trial;
  private final Subject subject;
  private final List<Improvement> trace = new ArrayList<>();
  private final List<String> faults = new ArrayList<>();
  private OptionalDouble bound = OptionalDouble.empty();
  private OptionalDouble service = OptionalDouble.empty();
  private Optional<Entry> answer = Optional.empty();
  private Optional<Path> bestFile = Optional.empty();
  private boolean lastFailed;

  Referee(Trial trial, Subject subject) {
    this.trial = trial;
    this.subject = subject;
  }

  RunResult judge(List<Entry> journal, Path folder, JobExit exit) throws IOException {
    for (Entry entry : journal) {
      switch (entry.kind()) {
        case NO_SOLVER, NOT_THIS_FILE -> {
          return RunResult.notRun(trial, Ending.UNAVAILABLE, entry.message());
        }
        case BAD_INPUT -> {
          return RunResult.notRun(trial, Ending.BAD_INPUT, entry.message());
        }
        case FOUND -> hear(entry, folder);
        case FINISHED -> {
          hear(entry, folder);
          answer = Optional.of(entry);
        }
        case READY -> {}
      }
    }
    Status status = status();
    if (status == Status.UNBOUNDED) {
      trace.clear();
      bestFile = Optional.empty();
    }
    return new RunResult(
        trial,
        ending(exit),
        status,
        subject.maximizes(),
        ImmutableList.copyOf(trace),
        bound,
        service,
        answer.map(Entry::seconds).orElse(exit.seconds()),
        note(exit),
        reason(status, exit));
  }

  /** Returns the work of a run that was judged, if it finished and its solver counts. */
  Optional<Effort> effort() {
    return answer.map(Entry::effort);
  }

  /**
   * Returns the best checked solution of a run that was judged, as a file for users, or nothing.
   */
  byte[] solution() throws IOException {
    return bestFile.isPresent() ? subject.readable(bestFile.get()) : new byte[0];
  }

  private void hear(Entry entry, Path folder) throws IOException {
    bound =
        Double.isFinite(entry.bound()) ? OptionalDouble.of(entry.bound()) : OptionalDouble.empty();
    if (entry.solution().isEmpty()) {
      return;
    }
    Subject.Verdict verdict = subject.check(folder.resolve(entry.solution()), entry.objective());
    lastFailed = !verdict.fault().isEmpty();
    if (lastFailed) {
      faults.add(verdict.fault());
      return;
    }
    double gain =
        trace.isEmpty() ? 1 : (verdict.objective() - best()) * (subject.maximizes() ? 1 : -1);
    if (gain >= 0) {
      service = verdict.service();
      bestFile = Optional.of(folder.resolve(entry.solution()));
    }
    if (gain > 0) {
      trace.add(new Improvement(entry.seconds(), verdict.objective()));
    }
  }

  private double best() {
    return trace.get(trace.size() - 1).objective();
  }

  private Status status() {
    Status claim = answer.filter(unused -> !lastFailed).map(Entry::status).orElse(Status.FEASIBLE);
    if (claim == Status.INFEASIBLE || claim == Status.UNBOUNDED) {
      return claim;
    }
    if (trace.isEmpty()) {
      return Status.NO_SOLUTION;
    }
    boolean closed =
        bound.isPresent()
            && Result.gap(best(), bound.getAsDouble()) <= trial.gapLimit() + Problem.TOLERANCE;
    return claim == Status.OPTIMAL && closed ? Status.OPTIMAL : Status.FEASIBLE;
  }

  private Reason reason(Status status, JobExit exit) {
    if (answer.isEmpty()) {
      return exit.kind() == JobExit.Kind.KILLED ? Reason.TIME_LIMIT : Reason.UNKNOWN;
    }
    // A proof that the check here did not bear out is no proof.
    Reason given = answer.get().reason();
    return given == Reason.PROVEN && status != answer.get().status() ? Reason.NUMERICS : given;
  }

  private Ending ending(JobExit exit) {
    if (lastFailed) {
      return Ending.REJECTED;
    }
    if (answer.isPresent()) {
      return Ending.FINISHED;
    }
    return exit.kind() == JobExit.Kind.KILLED ? Ending.KILLED : Ending.CRASHED;
  }

  private String note(JobExit exit) {
    if (faults.isEmpty()) {
      return exit.reason();
    }
    String which = lastFailed ? "The last solution" : "An earlier solution";
    return (which + " failed the check: " + faults.get(faults.size() - 1) + ". " + exit.reason())
        .strip();
  }
}
