package org.ienr.bench;

import static com.google.common.base.Preconditions.checkArgument;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.google.common.base.Joiner;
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
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.ienr.bench.RunResult.Improvement;
import org.ienr.modeling.solve.Effort;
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
          "reason",
          "setting",
          "parameters",
          "nodes",
          "iterations",
          "solution");

  private static final String SOLUTIONS = "solutions";

  private ResultRows() {}

  /** Returns the columns to go on with: a file begun without the later ones stays without. */
  static List<String> columnsOf(Path file) throws IOException {
    if (!Files.isRegularFile(file)) {
      return COLUMNS;
    }
    try (BufferedReader lines = Files.newBufferedReader(file, ISO_8859_1)) {
      String header = lines.readLine();
      return Stream.of("trace", "reason")
          .filter(last -> header != null && header.matches(".*" + last + "\"?"))
          .map(last -> COLUMNS.subList(0, COLUMNS.indexOf(last) + 1))
          .findAny()
          .orElse(COLUMNS);
    }
  }

  static List<Object> cells(RunResult result, RunDetails details) {
    Trial trial = result.trial();
    return List.of(
        trial.file(),
        trial.contender().adapter(),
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
        result.reason(),
        trial.contender().setting(),
        Joiner.on(' ').withKeyValueSeparator('=').join(details.parameters()),
        details.effort().<Object>map(Effort::nodes).orElse(""),
        details.effort().<Object>map(Effort::iterations).orElse(""),
        details.solution().map(file -> SOLUTIONS + "/" + file.getFileName()).orElse(""));
  }

  /** Returns the cells by column, as {@link #result} takes them. */
  static ImmutableMap<String, String> row(RunResult result, Optional<Effort> effort) {
    List<Object> cells = cells(result, new RunDetails(ImmutableMap.of(), effort, Optional.empty()));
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

  static Optional<Effort> effort(Map<String, String> row) {
    String nodes = row.getOrDefault("nodes", "");
    return nodes.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Effort(Long.parseLong(nodes), Long.parseLong(row.getOrDefault("iterations", ""))));
  }

  /** Returns where a run's solution is kept in a bench's folder. */
  static Path solutionFile(Path folder, Trial trial) {
    String kind = trial.contender().plansCases() ? ".json" : ".csv";
    return folder.resolve(SOLUTIONS).resolve(trial.id() + kind);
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
