package org.ienr.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.ienr.modeling.file.ModelFiles;
import org.ienr.modeling.solve.Solver;

/** What is solved. The run's process reads one copy to solve, and the bench another to check. */
interface Subject {
  /** What the check of a solution found; the fault is empty if it passed. */
  record Verdict(double objective, OptionalDouble service, String fault) {
    static Verdict failed(Object fault) {
      return new Verdict(Double.NaN, OptionalDouble.empty(), fault.toString());
    }
  }

  static Subject read(Trial trial, Consumer<String> warnings) {
    Path file = Path.of(trial.file());
    return ModelFiles.isModelFile(file)
        ? new ModelSubject(ModelFiles.read(file, warnings))
        : CaseSubject.read(file, trial.contender().variant(), warnings);
  }

  boolean maximizes();

  /** Solves, and tells the journal each finding and the last one. */
  void solve(Solver solver, Trial trial, Journal journal);

  /** Checks a solution that {@link #solve} saved, with no solver. */
  Verdict check(Path solution, double claimedObjective) throws IOException;

  /** Returns a solution that passed the check in the form in which it is kept. */
  byte[] readable(Path solution) throws IOException;
}
