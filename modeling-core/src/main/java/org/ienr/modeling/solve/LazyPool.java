package org.ienr.modeling.solve;

import static com.google.common.base.Preconditions.checkState;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.ienr.modeling.Algebra;
import org.ienr.modeling.Model;
import org.ienr.modeling.Point;
import org.ienr.modeling.problem.Affine;
import org.ienr.modeling.problem.Problem;
import org.ienr.modeling.problem.Rows;

/** Asks a generator about candidates, one at a time, and keeps the rows that it returns. */
final class LazyPool {
  private static final double ROUNDING = 1e-12;

  /** Rows that cut off less than a solver resolves may go on for ever, each a little different. */
  private static final int MOST_FAINT_IN_A_ROW = 100;

  private final Model model;
  private final int columns;
  private final int families;
  private final LazyConstraints.Generator generator;
  private final Rows.Builder rows = Rows.builder();
  private final Set<Row> known = new HashSet<>();
  private double[] lastCandidate = {Double.NaN};
  private Rows lastAnswer = Rows.builder().build();
  private int faint;
  private boolean closed;

  private record Row(double lower, Affine body, double upper) {}

  LazyPool(Model model, LazyConstraints.Generator generator) {
    this.model = model;
    this.generator = generator;
    columns = model.variableCount();
    families = model.constraints().size();
  }

  /** Returns every row so far. */
  synchronized Rows rows() {
    return rows.build();
  }

  /** Returns the rows that reject a candidate, or none if the generator accepts it. */
  synchronized Rows against(double[] candidate) {
    checkState(!closed, "The solve has ended");
    if (!Arrays.equals(candidate, lastCandidate)) {
      Rows all = rows.build();
      Rows.Builder broken = Rows.builder();
      broken.addAll(all, row -> all.violation(row, candidate) > Problem.TOLERANCE);
      lastAnswer = broken.size() > 0 ? broken.build() : ask(candidate);
      lastCandidate = candidate;
    }
    return lastAnswer;
  }

  private Rows ask(double[] candidate) {
    Rows answer;
    try {
      answer = model.toRows(Algebra.each(generator.violatedBy(Point.of(model, candidate)), c -> c));
    } catch (RuntimeException e) {
      throw new IllegalStateException(
          "The generator of lazy constraints for '" + model + "' failed: " + e, e);
    }
    checkState(
        model.variableCount() == columns,
        "The generator of lazy constraints added variables to '%s'; declare them before the solve",
        model);
    checkState(
        model.constraints().size() == families,
        "The generator of lazy constraints changed the constraints of '%s'; return them instead",
        model);
    if (answer.size() > 0) {
      double depth =
          IntStream.range(0, answer.size())
              .mapToDouble(row -> answer.strictViolation(row, candidate))
              .max()
              .orElseThrow();
      faint = depth <= Problem.TOLERANCE ? faint + 1 : 0;
      if (depth <= ROUNDING || faint > MOST_FAINT_IN_A_ROW) {
        throw noProgress();
      }
      rows.addAll(
          answer,
          row -> known.add(new Row(answer.lower(row), answer.body(row), answer.upper(row))));
    }
    return answer;
  }

  IllegalStateException noProgress() {
    return new IllegalStateException(
        "The generator of lazy constraints for '"
            + model
            + "' returned only constraints that the candidate already meets, within the tolerance"
            + " of 1e-6; return one that it breaks by more, or none to accept it");
  }

  /** Keeps a solver that overstays from calling the generator after the solve has returned. */
  synchronized void close() {
    closed = true;
  }
}
