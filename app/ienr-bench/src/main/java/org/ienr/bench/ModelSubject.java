package org.ienr.bench;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.ienr.jobs.internal.ResultLog;
import org.ienr.modeling.Model;
import org.ienr.modeling.Point;
import org.ienr.modeling.Violation;
import org.ienr.modeling.problem.Problem;
import org.ienr.modeling.solve.Solution;
import org.ienr.modeling.solve.SolveOptions;
import org.ienr.modeling.solve.Solver;

/** A model file. Its solutions are saved as the values of its columns. */
final class ModelSubject implements Subject {
  private final Model model;
  private final Problem goal;

  ModelSubject(Model model) {
    this.model = model;
    goal = model.toProblem((family, member) -> false);
  }

  @Override
  public boolean maximizes() {
    return goal.maximizes();
  }

  @Override
  public void solve(Solver solver, Trial trial, Journal journal) {
    SolveOptions options =
        SolveOptions.defaults()
            .withTimeLimit(trial.duration())
            .withGap(trial.gapLimit())
            .withSeed(trial.seed())
            .withThreads(trial.threads())
            .withListener(latest -> journal.found(finding(latest)));
    Solution solution = solver.solve(model, options);
    solution.effort().ifPresent(journal::count);
    journal.finished(finding(solution));
  }

  private Journal.Finding finding(Solution solution) {
    return new Journal.Finding(
        solution.status(),
        solution.reason(),
        solution.hasPoint() ? OptionalDouble.of(solution.objective()) : OptionalDouble.empty(),
        solution.bound(),
        file -> {
          double[] values = solution.point().toArray(model);
          ByteBuffer bytes = ByteBuffer.allocate(values.length * Double.BYTES);
          bytes.asDoubleBuffer().put(values);
          Files.write(file, bytes.array());
        });
  }

  @Override
  public byte[] readable(Path solution) throws IOException {
    double[] values = values(solution);
    Path table = solution.resolveSibling("solution.csv");
    ResultLog.write(
        table,
        List.of("variable", "value"),
        IntStream.range(0, values.length).mapToObj(c -> List.of(goal.name(c), values[c])).toList());
    return Files.readAllBytes(table);
  }

  private static double[] values(Path solution) throws IOException {
    byte[] bytes = Files.readAllBytes(solution);
    double[] values = new double[bytes.length / Double.BYTES];
    ByteBuffer.wrap(bytes).asDoubleBuffer().get(values);
    return values;
  }

  @Override
  public Verdict check(Path solution, double claimedObjective) throws IOException {
    double[] values = values(solution);
    if (values.length != model.variableCount()
        || !Arrays.stream(values).allMatch(Double::isFinite)) {
      return Verdict.failed("not every variable has a finite value");
    }
    List<Violation> violations = model.check(Point.of(model, values));
    return violations.isEmpty()
        ? new Verdict(goal.objectiveAt(values), OptionalDouble.empty(), "")
        : Verdict.failed(violations.get(0));
  }
}
