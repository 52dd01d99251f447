package org.ienr.bench;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.ienr.cases.InvalidCaseException;
import org.ienr.jobs.internal.Job;
import org.ienr.modeling.solve.Solver;
import org.ienr.modeling.solve.SolverUnavailableException;
import org.ienr.modeling.solve.Tuning;
import org.ienr.modeling.solve.UnsupportedModelException;
import org.ienr.restoration.UnsupportedCaseException;

/** One trial, inside its own process. */
final class SolveJob implements Job {
  private static final String TRIAL = "trial.json";
  private static final String LOG = "solver.log";

  private record Assignment(Trial trial, Map<String, String> parameters, boolean logs) {}

  /** Leaves a trial where the job will look for it. */
  static void assign(Trial trial, Tunings tunings, Path folder) throws IOException {
    Journal.JSON.writeValue(
        folder.resolve(TRIAL).toFile(),
        new Assignment(trial, tunings.of(trial.contender()), tunings.logs()));
  }

  /** Returns what the solver has logged, which is nothing unless that was asked for. */
  static byte[] solverLog(Path folder) throws IOException {
    return Files.exists(folder.resolve(LOG))
        ? Files.readAllBytes(folder.resolve(LOG))
        : new byte[0];
  }

  private static Solver solver(Assignment assigned, Path folder) throws IOException {
    Solver solver = Solver.named(assigned.trial().contender().adapter());
    Tuning tuning = Tuning.none().withParameters(assigned.parameters());
    if (assigned.logs()) {
      // Each line is flushed, and the file is closed as the process ends, however it does.
      PrintWriter log = new PrintWriter(Files.newBufferedWriter(folder.resolve(LOG)), true);
      return solver.tuned(tuning.withLog(log::println));
    }
    return assigned.parameters().isEmpty() ? solver : solver.tuned(tuning);
  }

  @Override
  public Runnable prepare(Path folder) throws IOException {
    Assignment assigned = Journal.JSON.readValue(folder.resolve(TRIAL).toFile(), Assignment.class);
    Trial trial = assigned.trial();
    Journal journal = new Journal(folder);
    Solver solver;
    try {
      solver = solver(assigned, folder);
    } catch (SolverUnavailableException e) {
      return () -> journal.say(Journal.Kind.NO_SOLVER, String.valueOf(e.getMessage()));
    } catch (IllegalArgumentException e) {
      return () -> journal.say(Journal.Kind.BAD_INPUT, String.valueOf(e.getMessage()));
    }
    Subject subject = Subject.read(trial, warning -> {});
    // The first entry loads the classes that write entries, which should not count as solving.
    journal.say(Journal.Kind.READY, "");
    return () -> {
      journal.startClock();
      try {
        subject.solve(solver, trial, journal);
      } catch (SolverUnavailableException | UnsupportedModelException e) {
        journal.say(Journal.Kind.NOT_THIS_FILE, String.valueOf(e.getMessage()));
      } catch (UnsupportedCaseException | InvalidCaseException e) {
        journal.say(Journal.Kind.BAD_INPUT, trial.file() + ": " + e.getMessage());
      }
    };
  }
}
