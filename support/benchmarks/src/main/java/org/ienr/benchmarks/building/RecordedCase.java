package org.ienr.benchmarks.building;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.DoubleStream;
import org.ienr.blocks.Formulation;
import org.ienr.cases.Case;
import org.ienr.io.CaseFiles;
import org.ienr.modeling.Model;
import org.ienr.modeling.problem.Problem;
import org.ienr.modeling.problem.Rows;
import org.jspecify.annotations.Nullable;

/** A restoration case in a folder, beside a recording of its columns and linear rows. */
final class RecordedCase implements Workload {
  private final Path folder;
  private @Nullable Case input;

  /** Three counts; four numbers for each column; for each row its limits, length and terms. */
  private double[] tape = new double[0];

  RecordedCase(Path folder) {
    this.folder = folder;
  }

  /** Copies a case into a new folder, and records its rows there. */
  static RecordedCase record(Path caseFile, Path folder) throws IOException {
    Files.write(Files.createDirectories(folder).resolve("case.json"), Files.readAllBytes(caseFile));
    RecordedCase recorded = new RecordedCase(folder);
    recorded.prepare(true);
    Problem problem = Adapters.lowered(recorded.model().toProblem());
    Rows rows = problem.rows();
    DoubleStream.Builder numbers = DoubleStream.builder();
    numbers.add(problem.columns()).add(rows.size()).add(rows.entries());
    for (int c = 0; c < problem.columns(); c++) {
      numbers.add(problem.lower(c)).add(problem.upper(c));
      numbers.add(problem.maximizes() ? -problem.cost(c) : problem.cost(c));
      numbers.add(problem.isInteger(c) ? 1 : 0);
    }
    for (int row = 0; row < rows.size(); row++) {
      numbers.add(rows.lower(row)).add(rows.upper(row)).add(rows.start(row + 1) - rows.start(row));
      for (int k = rows.start(row); k < rows.start(row + 1); k++) {
        numbers.add(rows.column(k)).add(rows.coefficient(k));
      }
    }
    recorded.tape = numbers.build().toArray();
    ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * recorded.tape.length);
    bytes.asDoubleBuffer().put(recorded.tape);
    Files.write(folder.resolve("rows"), bytes.array());
    return recorded;
  }

  @Override
  public void prepare(boolean forDsl) {
    if (forDsl) {
      input = CaseFiles.read(folder.resolve("case.json"));
      return;
    }
    try {
      DoubleBuffer numbers =
          ByteBuffer.wrap(Files.readAllBytes(folder.resolve("rows"))).asDoubleBuffer();
      tape = new double[numbers.remaining()];
      numbers.get(tape);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public Model model() {
    return Formulation.tight().build(requireNonNull(input)).model;
  }

  @Override
  public Size size() {
    return new Size((int) tape[0], (int) tape[1], (int) tape[2]);
  }

  @Override
  public void fill(Sink sink) {
    int at = 3;
    for (int column = size().columns(); column > 0; column--, at += 4) {
      sink.column(tape[at], tape[at + 1], tape[at + 2], tape[at + 3] == 1);
    }
    while (at < tape.length) {
      sink.row(tape[at], tape[at + 1]);
      int terms = (int) tape[at + 2];
      for (at += 3; terms > 0; terms--, at += 2) {
        sink.term((int) tape[at], tape[at + 1]);
      }
    }
  }
}
