package org.ienr.study;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.AbstractIterator;
import com.google.common.primitives.Ints;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.ienr.cases.InvalidCaseException;
import org.ienr.io.CaseFiles;
import org.ienr.io.internal.AtomicFiles;
import org.ienr.jobs.Venue;
import org.ienr.jobs.internal.ResultLog;
import org.ienr.modeling.solve.SolverUnavailableException;
import org.jspecify.annotations.Nullable;

/** One attempt at a study in a folder. While it solves, it holds one bit for each scenario. */
final class StudyRun {
  private final Scenarios scenarios;
  private final Path folder;
  private final Path results;
  private final Consumer<Study.Progress> listener;
  private final BitSet done = new BitSet();
  private int resumed;
  private int finished;
  private int failed;

  /** How many of the next scenarios get a process of their own. */
  private int suspects;

  StudyRun(Scenarios scenarios, Path folder, Consumer<Study.Progress> listener) {
    this.scenarios = scenarios;
    this.folder = folder;
    this.listener = listener;
    results = folder.resolve("results.csv");
  }

  /** Solves what is missing, and returns every row, in the order of the scenarios. */
  List<Row> complete(Settings settings, Venue venue, boolean isolated)
      throws IOException, InterruptedException {
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    try (ResultLog log = ResultLog.open(results, Row.COLUMNS, this::remember)) {
      resumed = finished;
      tell();
      if (finished < scenarios.count()) {
        solve(settings, venue, isolated, log);
      }
      Row[] rows = new Row[scenarios.count()];
      log.sort(
          cells -> {
            int number = numberOf(cells);
            rows[number] = Row.parse(cells);
            return number;
          });
      return Arrays.asList(rows);
    }
  }

  int resumed() {
    return resumed;
  }

  private void remember(Map<String, String> cells) {
    int number = numberOf(cells);
    if (number < 0 || !scenarios.get(number).digest().equals(cells.get("digest"))) {
      // Not an IllegalArgumentException, which the log would take for a damaged row.
      throw new UncheckedIOException(
          results
              + ": the study or its case has changed since "
              + cells.get("scenario")
              + (number < 0 ? " was solved, and no longer has it." : " was solved.")
              + " The solver, its limits and the variant count too."
              + " Choose another folder, or undo the change. Only more storms, and more"
              + " options at the end, can be added to a study that has begun.",
          new IOException("The digest differs"));
    }
    checkArgument(!done.get(number));
    count(number, Row.parse(cells));
  }

  private int numberOf(Map<String, String> cells) {
    return scenarios.numberOf(requireNonNull(cells.get("scenario")));
  }

  /**
   * A mark that is still there was left by a process that died, maybe of a native solver's crash.
   * The scenarios then under way are the first that are missing, and must not kill this one too.
   */
  private void solve(Settings settings, Venue venue, boolean isolated, ResultLog log)
      throws IOException, InterruptedException {
    Path mark = folder.resolve(".running");
    if (Files.exists(mark)) {
      suspects = requireNonNullElse(Ints.tryParse(Files.readString(mark)), venue.slots());
    }
    if (isolated) {
      suspects = Integer.MAX_VALUE;
    }
    Files.writeString(mark, Integer.toString(venue.slots()));
    try {
      venue.run(
          new ScenarioWork(settings), new Tasks(log), (task, reply) -> record(task, reply, log));
    } finally {
      Files.deleteIfExists(mark);
    }
  }

  /** The missing scenarios, in order. One that cannot even be stated gets its row on the way. */
  private final class Tasks extends AbstractIterator<ScenarioWork.Task> {
    private final ResultLog log;
    private int number = -1;

    Tasks(ResultLog log) {
      this.log = log;
    }

    @Override
    protected ScenarioWork.@Nullable Task computeNext() {
      while ((number = done.nextClearBit(number + 1)) < scenarios.count()) {
        Scenarios.Scenario scenario = scenarios.get(number);
        try {
          String json = CaseFiles.toJson(scenario.option().after(scenario.storm()));
          return new ScenarioWork.Task(number, json, suspects-- > 0);
        } catch (InvalidCaseException e) {
          refuse("The storm does not fit the case: " + e.faults().get(0));
        }
      }
      return endOfData();
    }

    private void refuse(String reason) {
      try {
        append(number, Row.failed(reason, 0), log);
      } catch (IOException e) {
        throw new UncheckedIOException(e.getMessage(), e);
      }
    }
  }

  /** The row comes last, so a row always has its files. */
  private void record(ScenarioWork.Task task, ScenarioWork.Reply reply, ResultLog log)
      throws IOException {
    if (!reply.unavailable().isEmpty()) {
      throw new SolverUnavailableException(reply.unavailable(), null);
    }
    String name = scenarios.get(task.number()).id() + ".json";
    AtomicFiles.write(folder.resolve("cases").resolve(name), out -> out.write(task.json()));
    Path plan = folder.resolve("plans").resolve(name);
    if (reply.plan().isEmpty()) {
      Files.deleteIfExists(plan);
    } else {
      AtomicFiles.write(plan, out -> out.write(reply.plan()));
    }
    append(task.number(), reply.row(), log);
  }

  private void append(int number, Row row, ResultLog log) throws IOException {
    log.append(row.cells(scenarios.get(number)));
    count(number, row);
    tell();
  }

  private void count(int number, Row row) {
    done.set(number);
    finished++;
    failed += row.hasPlan() ? 0 : 1;
  }

  private void tell() {
    listener.accept(new Study.Progress(finished, scenarios.count(), resumed, failed));
  }
}
