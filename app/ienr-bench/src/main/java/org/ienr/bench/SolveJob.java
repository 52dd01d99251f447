package org.ienr.bench;

import java.io.IOException;
import java.nio.file.Path;
import org.ienr.jobs.internal.Job;
import org.ienr.modeling.solve.Solver;
import org.ienr.modeling.solve.SolverUnavailableException;
import org.ienr.restoration.UnsupportedCaseException;

/** One trial, inside its own process. */
final class SolveJob implements Job {
  private static final String TRIAL = "trial.json";

  /** Leaves a trial where the job will look for it. */
  static void assign(Trial trial, Path folder) throws IOException {
    Journal.JSON.writeValue(folder.resolve(TRIAL).toFile(), trial);
  }

  @Override
  public Runnable prepare(Path folder) throws IOException {
    Trial trial = Journal.JSON.readValue(folder.resolve(TRIAL).toFile(), Trial.class);
    Journal journal = new Journal(folder);
    Solver solver;
    try {
      solver = Solver.named(trial.contender().solver());
    } catch (SolverUnavailableException e) {
      return () -> journal.say(Journal.Kind.NO_SOLVER, String.valueOf(e.getMessage()));
    }
    Subject subject = Subject.read(Path.of(trial.file()), warning -> {});
    // The first entry loads the classes that write entries, which should not count as solving.
    journal.say(Journal.Kind.READY, "");
    return () -> {
      journal.startClock();
      try {
        subject.solve(solver, trial, journal);
      } catch (SolverUnavailableException e) {
        journal.say(Journal.Kind.NO_LICENCE, String.valueOf(e.getMessage()));
      } catch (UnsupportedCaseException e) {
        journal.say(Journal.Kind.BAD_INPUT, trial.file() + ": " + e.getMessage());
      }
    };
  }
}
