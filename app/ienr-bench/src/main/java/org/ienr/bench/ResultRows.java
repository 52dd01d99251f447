package org.ienr.bench;

import static com.google.common.base.Preconditions.checkArgument;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import org.ienr.bench.RunResult.Improvement;
import org.ienr.modeling.solve.Reason;
import org.ienr.modeling.solve.Status;

/** A run as a row of {@code results.csv}. */
final class ResultRows {
  static final ImmutableList<String> COLUMNS =
      ImmutableList.of(
          "file",
          "solver",
          "method",
          "formulation",
          "seed",
          "ending",
          "status",
          "objective",
          "bound",
          "gap",
          "service",
          "seconds",
          "firstSeconds",
          "verified",
          "note",
          "sense",
          "timeLimit",
          "gapLimit",
          "threads",
          "run",
          "trace",
          "reason");

  private ResultRows() {}

  /** Returns the columns to go on with: a file begun without {@code reason} stays without. */
  static List<String> columnsOf(Path file) throws IOException {
    if (!Files.isRegularFile(file)) {
      return COLUMNS;
    }
    try (BufferedReader lines = Files.newBufferedReader(file, ISO_8859_1)) {
      String header = lines.readLine();
      boolean without = header != null && header.matches(".*trace\"?");
      return without ? COLUMNS.subList(0, COLUMNS.size() - 1) : COLUMNS;
    }
  }

  static List<Object> cells(RunResult result) {
    Trial trial = result.trial();
    return List.of(
        trial.file(),
        trial.contender().solver(),
        trial.contender().method(),
        trial.contender().formulation(),
        trial.seed(),
        result.ending(),
        result.status(),
        result.objective(),
        result.bound(),
        result.gap(),
        result.service(),
        result.seconds(),
        result.firstSeconds(),
        result.verified(),
        result.note(),
        result.ending().isMeasured() ? (result.maximizes() ? "max" : "min") : "",
        trial.timeLimit(),
        trial.gapLimit(),
        trial.threads(),
        trial.id(),
        result.trace().stream()
            .map(step -> step.seconds() + "s=" + step.objective())
            .collect(joining(" ")),
        result.reason());
  }

  /** Returns the cells by column, as {@link #result} takes them. */
  static ImmutableMap<String, String> row(RunResult result) {
    List<Object> cells = cells(result);
    return Maps.toMap(COLUMNS, column -> text(cells.get(COLUMNS.indexOf(column))));
  }

  private static String text(Object cell) {
    if (cell instanceof OptionalDouble number) {
      return number.isPresent() ? Double.toString(number.getAsDouble()) : "";
    }
    return cell.toString();
  }

  static RunResult result(Trial trial, Map<String, String> row) {
    UnaryOperator<String> cell = column -> requireNonNull(row.get(column));
    return new RunResult(
        trial,
        Ending.valueOf(cell.apply("ending")),
        Status.valueOf(cell.apply("status")),
        cell.apply("sense").equals("max"),
        Splitter.on(' ')
            .omitEmptyStrings()
            .splitToStream(cell.apply("trace"))
            .map(ResultRows::improvement)
            .collect(ImmutableList.toImmutableList()),
        number(cell.apply("bound")),
        number(cell.apply("service")),
        Double.parseDouble(cell.apply("seconds")),
        cell.apply("note"),
        Reason.valueOf(row.getOrDefault("reason", Reason.UNKNOWN.name())));
  }

  private static Improvement improvement(String text) {
    List<String> parts = Splitter.on("s=").splitToList(text);
    checkArgument(parts.size() == 2, "Not a time and an objective: %s", text);
    return new Improvement(Double.parseDouble(parts.get(0)), Double.parseDouble(parts.get(1)));
  }

  private static OptionalDouble number(String text) {
    return text.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(Double.parseDouble(text));
  }
}
